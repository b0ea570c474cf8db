// After Okabe and Ito, then Paul Tol's light scheme: told apart by colour-blind viewers, and all
// light enough to carry dark text in either theme.
const AGENT_COLOURS = [
  '#6cbdf0',
  '#f2b134',
  '#4cc7a5',
  '#dd94bd',
  '#efe362',
  '#f08f6a',
  '#a9a6f5',
  '#b9cc47',
  '#a9e4f7',
  '#ffb9c6',
  '#c9a57d',
  '#8fa9c4',
];

export const agentColour = (agent: number): string => AGENT_COLOURS[agent % AGENT_COLOURS.length];
