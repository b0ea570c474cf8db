import type { Frame } from '../../state/run.ts';

export default function ExplainPanel({ frame }: { frame: Frame }) {
  return <p>{frame.problem.title}</p>;
}
