import { type ReactNode, useMemo } from 'react';
import { type Tries, verdictOf } from '../../core/exercise/marking.ts';
import type { Answer } from '../../core/exercise/question.ts';
import type { Geometry } from '../../figure/marks.ts';
import { SUBTITLES } from '../../wording/exercise/prompts.ts';
import { useIsNarrow } from '../common/use-fit.ts';
import { Board } from '../stage/Board.tsx';
import { StageLayout } from '../stage/StageLayout.tsx';
import { EquationBlanks, MatrixBlanks, WrittenEquations } from './Blanks.tsx';
import { Card, type Onward } from './Card.tsx';
import { CutoffLine } from './CutoffLine.tsx';
import { Destinations } from './Destinations.tsx';
import { blankEntries } from './entries.ts';
import { Pieces } from './Pieces.tsx';
import { type Situation, sceneFor } from './scenes.ts';
import './exercise.css';
import './on-picture.css';

interface Props extends Situation {
  /** Tells this question from every other. */
  id: string;
  tries: Tries;
  /** What she has put since her last try, if anything. */
  entries?: Answer;
  onChange(entries: Answer): void;
  onTry(answer: Answer): void;
  onward?: Onward;
  takesFocus: boolean;
  /** Beside the title. */
  progress?: ReactNode;
  /** At the end of the legend. */
  tools?: ReactNode;
  /** Under the card. */
  children?: ReactNode;
}

/** One question, put on the stage: she answers on the picture, and the card under it replies. */
export function QuestionStage(props: Props) {
  const { problem, question, step, outcome, id, tries, onChange, takesFocus } = props;
  const isClosed = verdictOf(question, tries) !== 'open';
  const entries = isClosed
    ? question.answer
    : (props.entries ?? tries[0] ?? blankEntries(question));
  const presses = question.kind === 'losers' ? entries.join('') : '';
  const scene = useMemo(
    () => sceneFor({ problem, question, step, outcome }, [...presses], isClosed),
    [problem, question, step, outcome, presses, isClosed],
  );
  const answering = { problem, entries, onChange, isClosed, takesFocus };

  function overlay(geometry: Geometry) {
    const on = { ...answering, geometry };
    if (question.kind === 'cutoff') return <CutoffLine key={id} {...on} question={question} />;
    if (question.kind === 'losers') return <Pieces key={id} {...on} question={question} />;
    return question.kind === 'send' && <Destinations key={id} {...on} question={question} />;
  }

  function blanksFor() {
    if (question.kind === 'outcome') {
      return !isClosed && <MatrixBlanks key={id} {...answering} question={question} />;
    }
    if (question.kind === 'equations' && !isClosed) {
      return <EquationBlanks key={id} {...answering} question={question} />;
    }
    return (
      'equations' in question && <WrittenEquations key={id} {...answering} question={question} />
    );
  }

  const blanks = blanksFor();
  const isOutcome = question.kind === 'outcome';
  const isNarrow = useIsNarrow();
  const [title, subtitle] = [
    isOutcome ? 'Outcome' : `Step ${step.number}`,
    SUBTITLES[question.kind],
  ];
  const focus =
    'object' in question
      ? question.object
      : 'piece' in question
        ? question.piece.object
        : undefined;

  return (
    <StageLayout
      problem={problem}
      title={title}
      subtitle={subtitle}
      tools={props.progress}
      shown={blanks ? undefined : isOutcome ? outcome : step}
      aside={!isNarrow && blanks}
      reveal={question.kind === 'send' ? question.piece.agent : undefined}
    >
      <Board
        problem={problem}
        scene={scene}
        title={`${title}, ${subtitle}`}
        focus={focus}
        overlay={overlay}
        tools={props.tools}
      />
      <Card
        key={id}
        {...answering}
        {...{ question, tries }}
        onTry={props.onTry}
        onward={props.onward}
      >
        {isNarrow && blanks}
      </Card>
      {props.children}
    </StageLayout>
  );
}
