// Pins what students see. After a deliberate change, look at the files that `vitest -u` rewrites.
import { readFileSync } from 'node:fs';
import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { expect, test } from 'vitest';
import { outcomeOf } from '../../src/core/limit/outcome.ts';
import { toMarket } from '../../src/core/market.ts';
import { layOut } from '../../src/figure/layout.ts';
import { pictureOf } from '../../src/figure/picture.ts';
import { allocationScene, outcomeScene, stepScene } from '../../src/figure/scene.ts';
import { trace } from '../../src/core/dc/trace.ts';
import { Marks, Patterns } from '../../src/ui/bars/Marks.tsx';
import { caseProblem, parse } from '../support/problems.ts';
import { OPTIONS, classroomProblem } from './support.ts';

const outcome = (problem) => outcomeOf(toMarket(problem));
const at = (number, beat, withLimit) => (problem) => ({
  ...stepScene(problem, trace(toMarket(problem)).step(number), beat, outcome(problem)),
  limit: withLimit ? outcome(problem) : undefined,
});
const atOutcome = (problem) => outcomeScene(problem, outcome(problem));

const [one, two] = ['example-1', 'example-2'].map(caseProblem);
const [pupils, cycles] = ['six-pupils', 'overlapping-cycles'].map(classroomProblem);
const crowd = parse(
  `agents\n${Array.from({ length: 40 }, (_, i) => `s${i}: a`).join('\n')}\nobjects\na (20): s0 ~ s1 ~ s2`,
);

const FIGURES = {
  'example-1-step-1': [one, at(1, 'propose')],
  'example-1-step-3-choose': [one, at(3, 'choose')],
  'example-1-by-agent': [one, at(3, 'choose'), { by: 'agent' }],
  'example-2-step-4': [two, at(4, 'propose')],
  'example-2-step-40-lens': [two, at(40, 'propose', true)],
  'example-2-outcome': [two, atOutcome],
  'example-2-phone': [two, at(9, 'choose', true), { width: 360, numbers: 'percent' }],
  'six-pupils-step-6': [pupils, at(6, 'choose'), { width: 590, folds: 'any' }],
  'six-pupils-folded': [pupils, at(6, 'choose'), { height: 280, folds: 'any', focus: 2 }],
  'six-pupils-allocation': [
    pupils,
    (x) => allocationScene(x, outcome(x).allocation),
    { by: 'agent' },
  ],
  'overlapping-cycles-step-30': [cycles, at(30, 'propose'), { folds: 'any', focus: 2 }],
  crowd: [crowd, at(1, 'choose')],
};

const THEME = readFileSync('src/ui/styles/theme.css', 'utf8');
const light = (ink) => new RegExp(`--${ink}: (?:light-dark\\()?(#\\w+)`).exec(THEME)[1];

/** A file that any viewer opens: plain colours, tenths of a pixel, and an element to a line. */
function normalised({ width, height, marks }) {
  const root = { xmlns: 'http://www.w3.org/2000/svg', width, height, fontFamily: 'Source Sans 3' };
  const svg = createElement('svg', root, createElement(Patterns), createElement(Marks, { marks }));
  return `${renderToStaticMarkup(svg)}\n`
    .replace(/ (data-\w+|tabindex|role|aria-label|class|style)="[^"]*"/g, '')
    .replace(/var\(--([\w-]+)\)/g, (_, ink) => light(ink))
    .replace(/="[^"#]*"/g, (value) => value.replace(/\d+\.\d+/g, (x) => String(+(+x).toFixed(1))))
    .replace(/><(?!\/|tspan)/g, '>\n<');
}

test.each(Object.keys(FIGURES))('%s', async (name) => {
  const [problem, sceneOf, options] = FIGURES[name];
  const picture = pictureOf(layOut(problem, sceneOf(problem), { ...OPTIONS, ...options }));
  await expect(normalised(picture)).toMatchFileSnapshot(`snapshots/${name}.svg`);
});
