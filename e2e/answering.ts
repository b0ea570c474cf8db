import { endingName, momentName, pieceLabel, promptOf } from '../src/wording/exercise/prompts.ts';
import { objectName, plainText } from '../src/wording/sentence.ts';
import { button, expect } from './support.ts';

export const card = (page) => page.getByRole('form', { name: 'Question' });
export const reply = (page) => card(page).getByRole('status');
const named = (page, role, name) => page.getByRole(role, { name, exact: true });

export const expectAsked = (page, problem, question) =>
  expect(card(page).getByRole('heading')).toHaveText(plainText(problem, promptOf(question).asks));

/** Puts an answer on the picture or in the blanks. `press` is `click` or `tap`. */
export async function put(page, problem, question, answer, press = 'click') {
  const { kind, equations } = question;
  const text = (sentence) => plainText(problem, sentence);
  const [agents, objects] = [problem.agents, problem.objects].map((x) => x.map(({ name }) => name));
  if (kind === 'cutoff') await named(page, 'textbox', 'Time').fill(answer[0]);
  if (kind === 'send') await named(page, 'radio', objectName(problem, Number(answer[0])))[press]();
  if (kind === 'ending') await named(page, 'radio', endingName(answer[0], question.step))[press]();
  for (const [at, bid] of kind === 'losers' ? question.bids.entries() : []) {
    const piece = named(page, 'checkbox', text(pieceLabel(bid, question.time)));
    if ((await piece.isChecked()) !== (answer[at] === '1')) await piece[press]();
  }
  const ends = (kind === 'equations' ? equations : []).flatMap(({ object, holders }) =>
    holders.flatMap(({ agent }) =>
      ['starts', 'stops'].map((end) => `${agents[agent]} ${end} at ${objects[object]}`),
    ),
  );
  for (const [at, name] of ends.entries()) {
    await named(page, 'combobox', name).selectOption(answer[at]);
  }
  const blanks = {
    times: equations?.map(({ object }) => text(momentName(`t${object}`))),
    outcome: agents.flatMap((agent) => objects.map((object) => `${agent}’s share of ${object}`)),
  };
  for (const [at, name] of (blanks[kind] ?? []).entries()) {
    await named(page, 'textbox', name).fill(
      kind === 'outcome' && answer[at] === '0' ? '' : answer[at],
    );
  }
}

export async function check(page, problem, question, answer, press = 'click') {
  await expectAsked(page, problem, question);
  await put(page, problem, question, answer, press);
  await button(page, 'Check')[press]();
}

/** Answers each question rightly, and moves on wherever there is a button for that. */
export async function answerAll(page, problem, questions, press = 'click') {
  for (const question of questions) {
    await check(page, problem, question, question.answer, press);
    await expect(reply(page)).toContainText('Right.');
    if (question.kind !== 'outcome') await button(page, 'Next question')[press]();
  }
}
