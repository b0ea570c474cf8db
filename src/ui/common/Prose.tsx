import type { Problem } from '../../core/problem.ts';
import type { Phrase, Sentence } from '../../wording/sentence.ts';
import { AgentName, ObjectName } from './Name.tsx';
import { Num } from './Num.tsx';

/** The sentence cut at its spaces, each of which becomes a word of its own. */
function wordsOf(sentence: Sentence): Phrase[][] {
  const words: Phrase[][] = [[]];
  for (const phrase of sentence.flatMap((x): Phrase[] =>
    typeof x === 'string' ? x.split(/( )/) : [x],
  )) {
    if (phrase === ' ') words.push([' '], []);
    else words[words.length - 1].push(phrase);
  }
  return words;
}

export function Prose({ problem, sentence }: { problem: Problem; sentence: Sentence }) {
  function set(phrase: Phrase, key: number) {
    if (typeof phrase === 'string') return phrase;
    if ('value' in phrase) return <Num key={key} value={phrase.value} />;
    if ('agent' in phrase) return <AgentName key={key} problem={problem} agent={phrase.agent} />;
    return <ObjectName key={key} problem={problem} object={phrase.object} />;
  }
  return wordsOf(sentence).map((word, key) => {
    if (word.every((phrase) => typeof phrase === 'string')) return word.join('');
    // A line may break on either side of a fraction or a tag, which would strand its punctuation.
    const breakable = word.some((phrase) => typeof phrase !== 'string' && 'object' in phrase);
    return (
      <span key={key} className={breakable ? undefined : 'unbroken'}>
        {word.map(set)}
      </span>
    );
  });
}
