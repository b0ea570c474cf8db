import fc from 'fast-check';
import { expect, test } from 'vitest';
import { range } from '../../../src/core/lists.ts';
import { ONE, ratio } from '../../../src/core/numbers/exact.ts';
import { matrixLatex, problemLatex } from '../../../src/formats/export/latex.ts';
import { matrixMarkdown, problemMarkdown } from '../../../src/formats/export/markdown.ts';
import { texText } from '../../../src/formats/export/tex.ts';
import { caseProblem, parse } from '../../support/problems.ts';
import { AWKWARD, ESTIMATE, matrixOf, rowOf } from './support.ts';

const latex = (matrix, style = 'fraction') => matrixLatex(matrix, 'grid', style, false);

test('a matrix in LaTeX', () => {
  expect(latex(matrixOf(caseProblem('example-1'))))
    .toBe(String.raw`% In the preamble: \usepackage{booktabs}
\begin{center}\renewcommand{\arraystretch}{1.45}
\begin{tabular}[t]{lccc}
  \toprule
  Agent & a & b & c \\
  \midrule
  1 & $0$ & $\frac{1}{2}$ & $\frac{1}{2}$ \\
  2 & $\frac{1}{4}$ & $\frac{1}{2}$ & $\frac{1}{4}$ \\
  3 & $\frac{3}{4}$ & $0$ & $\frac{1}{4}$ \\
  \bottomrule
\end{tabular}
\end{center}
`);
});

test('a number is exact or marked', () => {
  const long = [ratio(12345, 67891), ratio(1n, 2n ** 50n), ratio(101n, 3n ** 40n)];
  expect(latex(rowOf(...long))).toContain(
    String.raw`$\frac{12345}{67891}$ & $\frac{1}{2^{50}}$ & $` +
      String.raw`{\approx}8.3{\times}10^{{-}18}$`,
  );
  expect(latex(rowOf(ratio(1, 4)), 'percent')).toContain('$25\\%$');
  const estimated = { ...rowOf(ratio(1, 2)), estimate: ESTIMATE };
  expect(latex(estimated)).toMatch(/\\approx\}0\.500[^]*Estimated from 2000 samples/);
  expect(matrixMarkdown(estimated, 'grid', 'fraction')).toMatch(/≈0\.500[^]*Estimated from 2000/);
});

test('a wide matrix comes in blocks, and a long one breaks across pages', () => {
  const wide = latex(rowOf(...range(30).map(() => ONE)));
  expect(wide.match(/\\toprule/g).length).toBeGreaterThan(1);
  expect(wide.match(/o\d+/g)).toEqual(range(30).map((at) => `o${at + 1}`));
  const tall = (count) =>
    matrixOf(
      parse(
        range(count)
          .map((at) => `${at}: a`)
          .join('\n'),
      ),
    );
  expect(latex(tall(50))).toMatch(/usepackage\{longtable\}[^]*begin\{longtable\}/);
  expect(() => latex(rowOf(...range(20_001).map(() => ONE)))).toThrow('limit of 20,000 entries');
});

test('a small problem has a column for each agent, and a large one a line', () => {
  const small = problemLatex(caseProblem('example-1'), false);
  expect(small).toContain('1 & 2 & 3 \\\\\n  \\midrule\n  a & b & a \\\\');
  expect(small).toContain(String.raw`2 $\sim$ 3 & 3 & 1 $\sim$ 2 \\`);
  expect(problemLatex(parse('1: a\nobjects\na (2):'), false)).toContain('Capacity & 2');
  const large = problemLatex(caseProblem('thirty'), true);
  expect(large.match(/\\item /g)).toHaveLength(60);
  expect(large).toMatch(/^\\documentclass[^]*\\end\{document\}\n$/);
});

test('names stay text in LaTeX', () => {
  expect(texText('50% & #1_a')).toBe(String.raw`50\% \& \#1\_a`);
  expect(texText('[x] \\relax{')).toBe(String.raw`{[}x{]} \textbackslash{}relax\{`);
  expect(texText('a--b\n\nc')).toBe('a-\\/-b c');
  const known = /\\[{}$&#%_/]|\\text[a-z]+\{\}|\\texttt\{\\char34\}|\{[[\]*]?\}/g;
  fc.assert(
    fc.property(fc.string({ unit: 'binary-ascii' }), (name) => {
      expect(texText(name).replace(known, '')).toMatch(/^[ !'()+,./\d:;=?@a-z-]*$/i);
    }),
  );
});

test('only the letters that pdfLaTeX lacks get a stand-in', () => {
  const tex = latex({ ...rowOf(ONE), agents: ['Łukąsz 北 α'] });
  expect(tex).toContain('Łukąsz 北 α & $1$');
  expect(tex).toContain('[T1]{fontenc}');
  expect(tex.match(/(?<=detokenize\{)./g)).toEqual(['北', 'α']);
  expect(tex).toContain('\\endcsname{$\\alpha$}');
});

test('Markdown spells out what happens to unlisted agents, and names stay text', () => {
  expect(problemMarkdown(AWKWARD)).toBe(String.raw`| Agent | Preferences |
| --- | --- |
| \<b\> | =1+1 ≻ a\|b |
| 50% \& \#1\_a | =1+1 ≻ 1/2 |
| \[x\] \\relax{ | a\|b ≻ 北京 |

| Object | Capacity | Priorities |
| --- | :-: | --- |
| =1+1 | 1 | \<b\> ∼ 50% \& \#1\_a ≻ ∅ |
| a\|b | 2 | \<b\> ≻ (others) |
| 1/2 | 1 | (all tied) |
| 北京 | 1 | (all tied) |
`);
  expect(matrixMarkdown(matrixOf(AWKWARD), 'grid', 'fraction')).toContain(
    String.raw`| \<b\> | 1/2 | 1/2 | 0 | 0 |`,
  );
});
