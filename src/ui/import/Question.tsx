import { useState } from 'react';
import { type ReadOptions, withTableChange } from '../../formats/read/options.ts';
import type { Remark } from '../../formats/read/question.ts';

interface Props {
  remark: Remark;
  options: ReadOptions;
  onAnswer(options: ReadOptions): void;
}

export function Answers({ remark, onAnswer }: Omit<Props, 'options'>) {
  return remark.answers.map(({ label, options }) => (
    <button key={label} type="button" onClick={() => onAnswer(options)}>
      {label}
    </button>
  ));
}

/** Why reading has stopped: an error, or a question with the means to answer it. */
export function Question({ remark, options, onAnswer }: Props) {
  const { message, answers, about, words } = remark;
  if (answers.length === 0 && !words) {
    return (
      <p className="callout alert" role="alert">
        {message}
      </p>
    );
  }
  return (
    <section className="import-question stack" aria-label="Question">
      <p role="alert">{message}</p>
      {answers.length > 0 && (
        <div className="row">
          <Answers remark={remark} onAnswer={onAnswer} />
        </div>
      )}
      {words && about && (
        <WordOrder
          key={message}
          words={words}
          onDone={(ratings) => onAnswer(withTableChange(options, about.table, { ratings }))}
        />
      )}
    </section>
  );
}

/** The words are pressed in order, best first. Those that are not pressed are unacceptable. */
function WordOrder({ words, onDone }: { words: string[]; onDone(ratings: string[]): void }) {
  const [order, setOrder] = useState<string[]>([]);
  const rest = words.filter((word) => !order.includes(word));
  const toggle = (word: string) =>
    setOrder(order.includes(word) ? order.filter((other) => other !== word) : [...order, word]);
  return (
    <>
      <div className="row" role="group" aria-label="Words, to press in order">
        {words.map((word) => (
          <button
            key={word}
            type="button"
            aria-pressed={order.includes(word)}
            onClick={() => toggle(word)}
          >
            <span className="import-place" aria-hidden>
              {order.indexOf(word) + 1 || ''}
            </span>
            {word}
          </button>
        ))}
        <button
          type="button"
          className="primary"
          aria-disabled={order.length === 0}
          onClick={() => order.length > 0 && onDone([...order, 'none'])}
        >
          Use this order
        </button>
      </div>
      <p className="muted small" aria-live="polite">
        {order.length === 0
          ? 'Press the words in order, the best first. Leave out any that are unacceptable.'
          : `${order.join(' > ')}.${rest.length > 0 ? ` Unacceptable: ${rest.join(', ')}.` : ''}`}
      </p>
    </>
  );
}
