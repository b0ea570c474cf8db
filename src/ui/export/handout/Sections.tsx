import type { Step } from '../../../core/dc/step.ts';
import { limitQuestions } from '../../../core/exercise/closing-questions.ts';
import { layOut } from '../../../figure/layout.ts';
import { pagesOf } from '../../../figure/picture.ts';
import { type Scene, outcomeScene, stepScene } from '../../../figure/scene.ts';
import { QUESTION_NAMES } from '../../../wording/exercise/marks.ts';
import { spellAnswer } from '../../../wording/exercise/prompts.ts';
import { BEAT_TITLES, type Beat, narrate, narrateOutcome } from '../../../wording/narration.ts';
import type { Sentence } from '../../../wording/sentence.ts';
import { Legend } from '../../bars/Legend.tsx';
import { Marks, Patterns } from '../../bars/Marks.tsx';
import { Prose } from '../../common/Prose.tsx';
import type { Order } from './order.ts';
import { ExactShares, Lists } from './Tables.tsx';

const SIZE = { width: 760, height: 250, em: 15 };
/** The most of a figure that fits a sheet of Letter under a heading, in its own pixels. */
const PAGE_HEIGHT = 850;

const PROCEDURES = { dc: 'Deferred consumption', 'probabilistic-boston': 'Probabilistic Boston' };

export const handoutTitle = ({ problem, procedure, edition }: Order): string =>
  (problem.title || PROCEDURES[procedure]) + (edition === 'handout' ? '' : `: ${edition}`);

export function Opening(order: Order) {
  const isBlank = order.edition === 'worksheet';
  return (
    <header>
      <svg className="visually-hidden" aria-hidden>
        <Patterns />
      </svg>
      <h1>{handoutTitle(order)}</h1>
      {isBlank && <p>Name: {'_'.repeat(40)}</p>}
      <p className="muted">
        {order.problem.title && `${PROCEDURES[order.procedure]}, step by step. `}
        Lists run from best to worst, and ∼ is a tie.
      </p>
      <Lists problem={order.problem} />
      {!isBlank && (
        <Legend
          keys={[
            ...(order.bothBeats ? ['new' as const] : []),
            'held',
            'rejected',
            'cut-off',
            'tie',
          ]}
        />
      )}
    </header>
  );
}

function Figure({ problem, view, scene, label }: Order & { scene: Scene; label: string }) {
  const pages = pagesOf(layOut(problem, scene, { ...SIZE, ...view }), PAGE_HEIGHT);
  return pages.map(({ width, height, marks }, key) => (
    <figure key={key}>
      <svg viewBox={`0 0 ${width} ${height}`} role="group" aria-label={label}>
        <Marks marks={marks} />
      </svg>
    </figure>
  ));
}

function Told({ problem, sentences, lead }: Order & { sentences: Sentence[]; lead?: string }) {
  return (
    <p>
      {lead && <b className="lead">{lead}. </b>}
      <Prose problem={problem} sentence={sentences.flatMap((sentence) => [...sentence, ' '])} />
    </p>
  );
}

const Note = ({ text }: { text?: string }) => text && <p className="callout note">{text}</p>;

export function StepSection({ step, ...order }: Order & { step: Step }) {
  const { problem, outcome, notes, bothBeats } = order;
  const figure = (beat: Beat) => (
    <Figure
      {...order}
      scene={stepScene(problem, step, beat, outcome)}
      label={`Step ${step.number}, ${BEAT_TITLES[beat]}`}
    />
  );
  const told = (beat: Beat) => (
    <Told
      {...order}
      lead={BEAT_TITLES[beat]}
      sentences={narrate(problem, step, beat, order.procedure)}
    />
  );
  const heading = <h2>Step {step.number}</h2>;
  return (
    <section>
      {bothBeats && (
        <div className="together">
          {heading}
          {figure('propose')}
          {told('propose')}
        </div>
      )}
      <div className="together">
        {!bothBeats && heading}
        {figure('choose')}
        {!bothBeats && told('propose')}
        {told('choose')}
        <Note text={notes[step.number]} />
      </div>
    </section>
  );
}

function KeyEquations({ problem, procedure, outcome, steps }: Order) {
  const questions = procedure === 'dc' ? limitQuestions(problem, outcome, steps) : [];
  return questions.map((question) => (
    <p key={question.kind}>
      <b className="lead">{QUESTION_NAMES[question.kind]}. </b>
      <Prose problem={problem} sentence={spellAnswer(question, question.answer)} />
    </p>
  ));
}

export function OutcomeSection(order: Order) {
  const { problem, outcome, notes, length, steps } = order;
  const isCut = length === null || length > steps;
  return (
    <section className="together">
      <h2>Outcome</h2>
      {isCut && <p className="muted">The steps after step {steps} are left out.</p>}
      <Figure {...order} scene={outcomeScene(problem, outcome)} label="Outcome" />
      <Told {...order} sentences={narrateOutcome(outcome, length)} />
      {order.edition === 'key' && isCut && <KeyEquations {...order} />}
      <ExactShares problem={problem} allocation={outcome.allocation} />
      <Note text={notes.outcome} />
    </section>
  );
}
