import type { Problem } from '../../core/problem.ts';
import type { Sentence } from '../../wording/sentence.ts';
import { Prose } from '../common/Prose.tsx';

interface Props {
  problem: Problem;
  sentences: Sentence[];
  className?: string;
}

export function Paragraphs({ problem, sentences, className }: Props) {
  return sentences.map((sentence, index) => (
    <p key={index} className={className}>
      <Prose problem={problem} sentence={sentence} />
    </p>
  ));
}
