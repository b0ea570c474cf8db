import { create } from 'zustand';
import type { MatrixShape } from '../../formats/export/shares.ts';
import type { ProblemFormat, TableFormat } from '../../worker/export.worker.ts';

export interface Choices {
  what: 'picture' | 'matrix' | 'problem' | 'handout';
  picture: 'svg' | 'png' | 'tikz';
  matrix: TableFormat;
  problem: ProblemFormat;
  shape: MatrixShape;
  /** LaTeX comes as a document, not as a part to paste. */
  isWhole: boolean;
  /** CSV keeps a spreadsheet from rewriting its cells. */
  asText: boolean;
  /** The handout draws the proposals too. */
  bothBeats: boolean;
}

/** They outlast the dialog, since slides are exported one step after another. */
export const useChoices = create<Choices>(() => ({
  what: 'picture',
  picture: 'svg',
  matrix: 'latex',
  problem: 'text',
  shape: 'grid',
  isWhole: false,
  asText: false,
  bothBeats: false,
}));
