import type { Problem } from '../../../core/problem.ts';
import { checkExport } from '../../../formats/export/limit.ts';
import { stepper } from '../../../state/workers.ts';
import type { CallOptions } from '../../../worker/connect.ts';
import bars from '../../bars/bars.css?inline';
import text from '../../common/text.css?inline';
import base from '../../styles/base.css?inline';
import theme from '../../styles/theme.css?inline';
import { detached } from '../detached.ts';
import { embeddedFonts } from '../fonts.ts';
import handout from './handout.css?inline';
import type { Order } from './order.ts';
import { Opening, OutcomeSection, StepSection, handoutTitle } from './Sections.tsx';
import { Worksheet } from './Worksheet.tsx';

const sizeOf = ({ agents, objects }: Problem): number => Math.max(agents.length, objects.length);

/** Fewer for a larger problem, so that the page stays light enough to preview and print. */
export const mostSteps = (problem: Problem): number =>
  Math.max(20, Math.min(200, Math.floor(1200 / sizeOf(problem))));

async function appendRun(main: HTMLElement, order: Order, { signal, onProgress }: CallOptions) {
  const { source, procedure, steps } = order;
  let { length } = order;
  for (let number = 1; number <= Math.min(steps, length ?? Infinity); number++) {
    const step = await stepper.call('step', [source, procedure, number], { signal });
    if (step.rejections.length === 0) length = number;
    main.append(detached(<StepSection {...order} step={step} />));
    onProgress?.({ done: number, total: steps });
  }
  main.append(detached(<OutcomeSection {...order} length={length} />));
}

/** The handout as one HTML file, which needs no script and no other file. */
export async function makeHandout(order: Order, options: CallOptions) {
  checkExport('handoutSide', sizeOf(order.problem), 'Export the matrix instead.');
  const main = document.createElement('main');
  main.append(detached(<Opening {...order} />));
  if (order.edition === 'worksheet') main.append(detached(<Worksheet {...order} />));
  else await appendRun(main, order, options);

  const title = Object.assign(document.createElement('title'), {
    textContent: handoutTitle(order),
  });
  const styles = [await embeddedFonts(main.textContent), theme, base, text, bars, handout];
  return `<!doctype html>
<html lang="en" data-theme="light">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
${title.outerHTML}
<style>${styles.join('\n')}</style>
</head>
<body>${main.outerHTML}</body>
</html>
`;
}
