/** The article's Observation 1, which the picture by agent shows. It holds at every step. */
export const OBSERVATION_1 =
  'Observation 1: each agent’s pieces fill [0,\u00a01] with no gap or overlap, in the order of her list.';
