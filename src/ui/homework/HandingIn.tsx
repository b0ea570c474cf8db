import { mark } from '../../core/exercise/marking.ts';
import { type HandIn, printHandIn } from '../../formats/homework/codes.ts';
import type { Paper } from '../../formats/homework/paper.ts';
import { marksOutOf } from '../../wording/exercise/marks.ts';
import { download } from '../common/download.ts';
import { Icon } from '../common/Icon.tsx';
import { LinkBox, homeworkLink } from '../share/LinkBox.tsx';
import { Answers } from './Answers.tsx';
import { homeworkTitle } from './Sheet.tsx';

/** Her marks, and her answers as a link or a file. */
export function HandingIn({ handIn, paper }: { handIn: HandIn; paper: Paper }) {
  const { assignment, name, work } = handIn;
  const { marks, results } = mark(paper.questions, work);
  const left = results.filter(({ verdict }) => verdict === 'open').length;
  const link = homeworkLink(printHandIn(handIn));
  const heading = `${homeworkTitle(assignment)}, handed in by ${name}`;
  return (
    <section className="notice handing-in" aria-label="Hand in">
      <h2 tabIndex={-1} ref={focus}>
        You have {marksOutOf(marks, results.length)}
      </h2>
      {left > 0 && (
        <p className="callout">
          {left === 1 ? 'One question is' : `${left} questions are`} still to do. You can hand in
          now, and again when you have gone further.
        </p>
      )}
      <p>
        <b>Nothing has been sent yet.</b> Give your lecturer this link, or the file. Either holds
        your name and all your answers.
      </p>
      <LinkBox label="Hand-in link" text={link}>
        <button
          type="button"
          onClick={() =>
            download(`${homeworkTitle(assignment)} ${name}`, 'txt', `${heading}\n${link}\n`)
          }
        >
          <Icon name="save" />
          Save as a file
        </button>
      </LinkBox>
      {work.length > 0 && (
        <details>
          <summary>Your answers</summary>
          <Answers paper={paper} work={work} />
        </details>
      )}
    </section>
  );
}

const focus = (element: HTMLElement | null) => element?.focus();
