import { unique } from '../../core/lists.ts';
import { type Shown, splitPowers } from '../../wording/numbers.ts';

const SPELLINGS = new Map(
  Object.entries({
    '\\': '\\textbackslash{}',
    '~': '\\textasciitilde{}',
    '^': '\\textasciicircum{}',
    '`': '\\textasciigrave{}',
    '<': '\\textless{}',
    '>': '\\textgreater{}',
    '|': '\\textbar{}',
    // The default encoding has a straight quotation mark only in its typewriter face.
    '"': '\\texttt{\\char34}',
    // These would be read as options of the \\ or \item before them.
    '[': '{[}',
    ']': '{]}',
    '*': '{*}',
    '≻': '$\\succ$',
    '∼': '$\\sim$',
    '∅': '$\\emptyset$',
    '·': '$\\cdot$',
    '…': '\\dots{}',
  }),
);

/** Any text, so that LaTeX prints it as it stands. Even `--` stays two hyphens. */
export function texText(text: string): string {
  return text
    .normalize('NFC')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .replace(/./gu, (x) => SPELLINGS.get(x) ?? ('{}$&#%_'.includes(x) ? `\\${x}` : x))
    .replace(/([-',])(?=\1)/g, '$1\\/');
}

const SIGNS: Record<string, string> = { '≈': '{\\approx}', '×': '{\\times}', '−': '{-}' };

/** A number as mathematics, with a fraction bar. */
export function texMath({ text }: Shown): string {
  const math = splitPowers(text)
    .map((part, index) => (index % 2 ? `^{${part}}` : part))
    .join('')
    .replace(/[≈×−%]/g, (sign) => SIGNS[sign] ?? '\\%');
  return `$${math.replace(/^(.+)\/(.+)$/, '\\frac{$1}{$2}')}$`;
}

/** A number on one line, in the typeface around it. */
export const texFigures = ({ text }: Shown): string =>
  splitPowers(text)
    .map((part, index) => (index % 2 ? `\\textsuperscript{${part}}` : part))
    .join('')
    .replace(/[≈×−%]/g, (sign) => (sign === '%' ? '\\%' : `$${SIGNS[sign]}$`));

/** Characters that pdfLaTeX may not know without a package for their script. */
export const foreignLetters = (tex: string): string[] =>
  unique(
    tex.match(
      /[^\n -~\u00a0-\u0125\u0139-\u013e\u0141-\u0148\u014a-\u0165\u0168-\u017eȘșȚțİı–—‘’“”]/gu,
    ) ?? [],
  );

const GREEK =
  'alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi - pi rho varsigma sigma tau upsilon varphi chi psi omega';

/** A Greek letter from mathematics, or else a box with the character's code. */
function standIn(letter: string): string {
  const code = letter.codePointAt(0)!;
  const greek = GREEK.split(' ')[code - 0x3b1];
  if (greek) return greek === '-' ? '$o$' : `$\\${greek}$`;
  const digits = code.toString(16).toUpperCase().padStart(4, '0');
  return `{\\fboxsep=.4pt\\fbox{\\tiny\\shortstack{${digits.slice(0, -2)}\\\\[-2pt]${digits.slice(-2)}}}}`;
}

/** Keeps pdfLaTeX from stopping at a letter that it lacks. Other engines never look these up. */
function withStandIns(body: string): string {
  const lines = foreignLetters(body).map(
    (x) => `\\expandafter\\providecommand\\csname u8:\\detokenize{${x}}\\endcsname{${standIn(x)}}%`,
  );
  if (lines.length === 0) return body;
  const why = '% Stand-ins for pdfLaTeX. Remove them if your preamble provides these letters.';
  return ['\\begingroup', why, ...lines, body, '\\endgroup'].join('\n');
}

interface Setting {
  packages: string[];
  /** For a whole document, the options of its page. Otherwise the result is a part to paste. */
  page?: string;
}

export function texFile(body: string, { packages, page }: Setting): string {
  const uses = packages.map((name) => `\\usepackage{${name}}`);
  const encoding = '\\usepackage[T1]{fontenc}';
  if (page === undefined) {
    const needs = /[^\n -~]/.test(body) ? [...uses, encoding] : uses;
    const comment = needs.length > 0 ? `% In the preamble: ${needs.join(' ')}\n` : '';
    return `${comment}${withStandIns(body)}\n`;
  }
  return [
    '\\documentclass{article}',
    `\\ifdefined\\Umathchar \\usepackage{fontspec} \\else ${encoding} \\usepackage{lmodern} \\fi`,
    `\\usepackage[${page}]{geometry}`,
    ...uses,
    '\\pagestyle{empty}',
    '\\setlength{\\parindent}{0pt}',
    '\\begin{document}',
    withStandIns(body),
    '\\end{document}\n',
  ].join('\n');
}
