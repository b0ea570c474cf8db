import type { ReactNode } from 'react';
import { type Tries, type Verdict, mark } from '../../core/exercise/marking.ts';
import type { Paper } from '../../formats/homework/paper.ts';
import { MISTAKES } from '../../wording/exercise/hints.ts';
import { VERDICT_NAMES } from '../../wording/exercise/marks.ts';
import { promptOf, spellAnswer } from '../../wording/exercise/prompts.ts';
import { Icon } from '../common/Icon.tsx';
import { Prose } from '../common/Prose.tsx';

const SIGNS: Record<Verdict, ReactNode> = {
  'first-try': <Icon name="check" />,
  'second-try': '½',
  missed: <Icon name="close" />,
  open: '–',
};

export function VerdictSign({ verdict }: { verdict: Verdict }) {
  return (
    <span className={`verdict-sign ${verdict}`} role="img" aria-label={VERDICT_NAMES[verdict]}>
      {SIGNS[verdict]}
    </span>
  );
}

/** Each question that a student has tried, with what she said. One still open keeps its answer. */
export function Answers({ paper: { problem, questions }, work }: { paper: Paper; work: Tries[] }) {
  const { results } = mark(questions, work);
  return (
    <ol className="answers">
      {work.map((tries, at) => {
        const [question, { verdict, mistakes }] = [questions[at], results[at]];
        return (
          <li key={at}>
            <VerdictSign verdict={verdict} /> <span className="muted">Step {question.step}.</span>{' '}
            <Prose problem={problem} sentence={promptOf(question).asks} />
            {mistakes.map((mistake, k) => (
              <p key={k}>
                <b className="wrong">{MISTAKES[mistake].name}:</b>{' '}
                <Prose problem={problem} sentence={spellAnswer(question, tries[k])} />
              </p>
            ))}
            {verdict !== 'open' && (
              <p>
                <b>Answer:</b>{' '}
                <Prose problem={problem} sentence={spellAnswer(question, question.answer)} />
              </p>
            )}
          </li>
        );
      })}
    </ol>
  );
}
