import type { Problem } from '../../core/problem.ts';
import type { Sentence } from '../../formats/sentence.ts';
import { AgentName, ObjectName } from './Name.tsx';
import { Num } from './Num.tsx';

export function Prose({ problem, sentence }: { problem: Problem; sentence: Sentence }) {
  return sentence.map((phrase, key) => {
    if (typeof phrase === 'string') return phrase;
    if ('value' in phrase) return <Num key={key} value={phrase.value} />;
    if ('agent' in phrase) return <AgentName key={key} problem={problem} agent={phrase.agent} />;
    return <ObjectName key={key} problem={problem} object={phrase.object} />;
  });
}
