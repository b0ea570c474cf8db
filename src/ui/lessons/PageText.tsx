import { Fragment, useState } from 'react';
import type { Problem } from '../../core/problem.ts';
import { type Span, paragraphsOf } from '../../lessons/markup.ts';
import type { Term } from '../../lessons/terms.ts';
import { AgentName, ObjectName } from '../common/Name.tsx';
import { Typeset } from '../common/Num.tsx';

function Name({ name, problem }: { name: string; problem: Problem | null }) {
  const isIt = (named: { name: string }) => named.name === name;
  if (!problem) return <b>{name}</b>;
  const agent = problem.agents.findIndex(isIt);
  if (agent >= 0) return <AgentName problem={problem} agent={agent} />;
  return <ObjectName problem={problem} object={problem.objects.findIndex(isIt)} />;
}

/** A line may break after a tag, a fraction or a button, which would strand its punctuation. */
const PUNCTUATION = /^[.,:;?]*/;

/** A page's paragraphs. Pressing a term opens its meaning under the paragraph. */
export function PageText({ text, problem }: { text: string[]; problem: Problem | null }) {
  const [asked, setAsked] = useState<Term | null>(null);

  function set(span: Span) {
    if (span.kind === 'name') return <Name name={span.text} problem={problem} />;
    if (span.kind === 'fraction') return <Typeset text={span.text} />;
    if (span.kind !== 'term') {
      return (
        <i>
          t<sub>{span.text}</sub>
        </i>
      );
    }
    return (
      <button
        type="button"
        className={span.isNew ? 'lesson-term new' : 'lesson-term'}
        aria-expanded={asked === span.term}
        onClick={() => setAsked(asked === span.term ? null : span.term)}
      >
        {span.text}
      </button>
    );
  }

  function setWithPunctuation(span: Span, index: number, spans: Span[]) {
    if (span.kind === 'words') {
      const follows = index > 0 && spans[index - 1].kind !== 'words';
      return follows ? span.text.replace(PUNCTUATION, '') : span.text;
    }
    const next = spans[index + 1];
    return (
      <span key={index} className="unbroken">
        {set(span)}
        {next?.kind === 'words' && PUNCTUATION.exec(next.text)![0]}
      </span>
    );
  }

  return paragraphsOf(text).map(({ isFormula, spans }, key) => (
    <Fragment key={key}>
      <p className={isFormula ? 'lesson-formula' : undefined}>{spans.map(setWithPunctuation)}</p>
      {asked && spans.some((span) => span.kind === 'term' && span.term === asked) && (
        <p className="lesson-meaning" role="definition" ref={bringIntoView}>
          <b>{asked.name}</b> {asked.meaning}
        </p>
      )}
    </Fragment>
  ));
}

function bringIntoView(element: HTMLElement | null) {
  element?.scrollIntoView({ block: 'nearest' });
}
