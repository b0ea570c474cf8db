import type { ViewProps } from '../common/view-props.ts';

export default function DivisionView({ problem }: ViewProps) {
  return <p className="notice">{problem.title}</p>;
}
