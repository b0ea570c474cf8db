import type { ViewProps } from '../common/view-props.ts';

export default function FairnessView({ problem }: ViewProps) {
  return <p className="notice">{problem.title}</p>;
}
