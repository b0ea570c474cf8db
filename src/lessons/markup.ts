// The markup of a page: `{Ana}` is an agent or object, `**tie**` a term that the page explains,
// `2/3` a fraction and `t_a` a cut-off time. A paragraph that starts with `= ` is a formula.
import { type Term, mentionsIn } from './terms.ts';

export type Span =
  | { kind: 'words' | 'name' | 'fraction' | 'time'; text: string }
  | { kind: 'term'; text: string; term: Term; isNew: boolean };

export interface Paragraph {
  isFormula: boolean;
  spans: Span[];
}

const MARKED = /(\{.+?\}|t_[a-z]|\d+\/\d+(?:\^\d+)?)/;
const BOLD = '**';

function markedSpan(text: string): Span {
  if (text.startsWith('{')) return { kind: 'name', text: text.slice(1, -1) };
  if (text.startsWith('t_')) return { kind: 'time', text: text.slice(2) };
  return { kind: 'fraction', text };
}

function spansOfProse(prose: string): Span[] {
  const plain = prose.replaceAll(BOLD, '');
  const parts = prose.split(BOLD);
  const isBold = parts.flatMap((part, index) => Array<boolean>(part.length).fill(index % 2 === 1));
  const spans: Span[] = [];
  let done = 0;
  for (const { term, from, to } of mentionsIn(plain)) {
    spans.push({ kind: 'words', text: plain.slice(done, from) });
    spans.push({ kind: 'term', text: plain.slice(from, to), term, isNew: isBold[from] });
    done = to;
  }
  return [...spans, { kind: 'words', text: plain.slice(done) }];
}

/** Each term is marked once on a page: where it is explained, or else where it first stands. */
export function paragraphsOf(text: string[]): Paragraph[] {
  const paragraphs = text.map((paragraph) => ({
    isFormula: paragraph.startsWith('= '),
    spans: paragraph
      .replace(/^= /, '')
      .split(MARKED)
      .flatMap((part, index) => (index % 2 === 0 ? spansOfProse(part) : markedSpan(part))),
  }));
  const terms = paragraphs.flatMap(({ spans }) => spans.filter((span) => span.kind === 'term'));
  const ranked = [...terms.filter(({ isNew }) => isNew), ...terms];
  const once = (span: Span): Span =>
    span.kind !== 'term' || span === ranked.find(({ term }) => term === span.term)
      ? span
      : { kind: 'words', text: span.text };
  return paragraphs.map(({ isFormula, spans }) => ({ isFormula, spans: spans.map(once) }));
}
