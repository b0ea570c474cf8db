export default function WhyDialog({ agent, object }: { agent: number; object: number }) {
  return agent + object;
}
