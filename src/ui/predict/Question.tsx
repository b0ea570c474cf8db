export default function Question(props: { problem: unknown; step: unknown; beat: string }) {
  return props.beat;
}
