import { matrixCsv, problemCsv, readsBack } from '../formats/export/csv.ts';
import { matrixLatex, problemLatex } from '../formats/export/latex.ts';
import { matrixMarkdown, problemMarkdown } from '../formats/export/markdown.ts';
import type { MatrixShape, NamedMatrix } from '../formats/export/shares.ts';
import { printJson } from '../formats/export/json.ts';
import type { NumberStyle } from '../wording/numbers.ts';
import { problemOf } from './remembered.ts';
import { answerCalls } from './answer.ts';

export type TableFormat = 'latex' | 'csv' | 'markdown';
export type ProblemFormat = 'text' | 'json' | TableFormat;

const tasks = {
  problem(source: string, format: ProblemFormat, isWhole: boolean, asText: boolean): string {
    // The text goes out as it was typed, comments and all.
    if (format === 'text') return source;
    const problem = problemOf(source);
    if (format === 'json') return printJson(problem);
    if (format === 'csv') return problemCsv(problem, asText);
    return format === 'latex' ? problemLatex(problem, isWhole) : problemMarkdown(problem);
  },

  csvReadsBack: (source: string, csv: string) => readsBack(csv, problemOf(source)),

  matrix(
    matrix: NamedMatrix,
    format: TableFormat,
    shape: MatrixShape,
    numbers: NumberStyle,
    isWhole: boolean,
    asText: boolean,
  ): string {
    if (format === 'latex') return matrixLatex(matrix, shape, numbers, isWhole);
    if (format === 'markdown') return matrixMarkdown(matrix, shape, numbers);
    return matrixCsv(matrix, { shape, decimals: numbers !== 'fraction', asText });
  },
};

answerCalls(tasks);

export type ExportTasks = typeof tasks;
