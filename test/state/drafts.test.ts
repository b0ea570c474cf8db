import { readFileSync } from 'node:fs';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { parseProblem } from '../../src/formats/text/parse.ts';
import { EXAMPLES } from '../../src/lessons/examples.ts';
import { draftTitle, withTitle } from '../../src/state/draft-titles.ts';
import { emptyStorage, newTab } from '../support/tab.ts';

const PUPILS = readFileSync('test/classroom/six-pupils.txt', 'utf8');
const SECOND = 'title: Second\nagents\nAna: x > y\nBen: x > y\n';
const LONG = `${SECOND}# ${'long '.repeat(13_000)}\n`;

const listed = (tab) => tab.listDrafts().map(({ text, notes }) => ({ text, notes }));
const titles = (tab) => tab.listDrafts().map(({ text }) => draftTitle(text));

async function tabWith(text) {
  const tab = await newTab();
  const saved = tab.saved();
  tab.openAsDraft(text);
  await saved;
  return tab;
}

async function reloaded(tab) {
  const entry = structuredClone(tab.currentEntry());
  const next = await newTab();
  (await next.resolveEntry(entry))();
  return next;
}

describe('replacing the text', () => {
  test('keeps the problem before, with its notes, and Undo goes back to it', async () => {
    emptyStorage();
    const tab = await tabWith(PUPILS);
    tab.typeNote('2', 'Ask the room');
    tab.typeText(SECOND);
    const first = { text: PUPILS, notes: { 2: 'Ask the room' } };
    expect(tab.now().setAside).toBe('Riverside school choice');
    expect(listed(tab)).toEqual([{ text: SECOND, notes: {} }, first]);
    expect((await reloaded(tab)).now()).toMatchObject({ text: SECOND });
    tab.undo();
    expect(tab.now()).toMatchObject(first);
    expect(listed(tab)).toHaveLength(2);
  });

  test('keeps a link’s problem, but no example, and no empty text', async () => {
    emptyStorage();
    const tab = await newTab();
    tab.openExample(EXAMPLES[0]);
    tab.typeText('');
    expect(listed(tab)).toEqual([]);
    tab.openText(PUPILS);
    tab.typeText('');
    tab.typeText(SECOND);
    expect(titles(tab)).toEqual(['Second', 'Riverside school choice']);
  });

  test.each([
    ['a key', PUPILS.replace('Amara:', 'Amar:'), 1],
    ['a line deleted', PUPILS.replace(/Farid: .*\n/, ''), 1],
    ['a line rewritten', PUPILS.replace(/Farid: .*/, 'Zoe: Central'), 1],
    ['lines added', `${PUPILS}Hill:\nDale:\n`, 1],
    ['other priorities', PUPILS.replace(/Lakeview: [^]*/, 'Lakeview: Farid\nCentral:\n'), 2],
    ['a key over the whole', 'a', 2],
  ])('%s leaves the right number of drafts', async (_, text, count) => {
    emptyStorage();
    const tab = await tabWith(PUPILS);
    tab.typeText(text);
    expect(listed(tab)).toHaveLength(count);
  });
});

test('drafts are made, duplicated, renamed and deleted', async () => {
  emptyStorage();
  const tab = await newTab();
  tab.newDraft();
  tab.newDraft();
  tab.typeNote('1', 'Hello');
  expect(parseProblem(tab.now().text).problem.title).toBe('New problem 2');
  const entry = structuredClone(tab.currentEntry());
  const [open, other] = tab.listDrafts();
  await tab.duplicateDraft(open);
  await tab.renameDraft(other, 'Week #2');
  expect(titles(tab)).toEqual(['Week #2', 'New problem 2, copy', 'New problem 2']);
  expect(tab.listDrafts()[1].notes).toEqual({ 1: 'Hello' });
  // A reload comes back to the problem on view, not to the one that was saved last.
  (await tab.resolveEntry(entry))();
  expect(tab.now().draft).toBe(open.id);

  await tab.renameDraft(open, 'Week 1');
  expect(draftTitle(tab.now().text)).toBe('Week 1');
  tab.removeDraft(open);
  expect(titles(tab)).toEqual(['Week #2', 'New problem 2, copy']);
  expect(tab.now()).toMatchObject({ draft: null, notes: { 1: 'Hello' } });
});

test.each(['Plain', 'A "quoted" #1', '$& $1', 'x: y'])('the title %s reads back', (title) => {
  for (const text of ['1: a', '# Monday\n\n Title : Old # why\n1: a', 'title: "Old"\r\n1: a']) {
    expect(draftTitle(withTitle(text, title))).toBe(title);
    expect(parseProblem(withTitle(text, title)).problem).toMatchObject({ title, agents: [{}] });
  }
});

test('a text with no title is named by its first list', () => {
  expect(['# See: this\nagents\n1: a > b', 'title:\n1: a', ''].map(draftTitle)).toEqual([
    '1: a > b',
    '1: a',
    'Untitled',
  ]);
});

test.each([SECOND, LONG])('two tabs that change one draft keep both (%#)', async (text) => {
  emptyStorage();
  const one = await tabWith(text);
  const other = await newTab();
  await other.openHome();
  await Promise.all([one.saved(), one.typeText(`${text}Cy: x`)]);
  await Promise.all([other.saved(), other.typeNote('1', 'Hello')]);

  const later = await reloaded(other);
  expect(later.now()).toMatchObject({ text, notes: { 1: 'Hello' } });
  const works = await Promise.all(later.listDrafts().map(later.workOf));
  expect(works).toContainEqual({ text, notes: { 1: 'Hello' } });
  expect(works).toContainEqual({ text: `${text}Cy: x`, notes: {} });
});

describe('a long text', () => {
  const stored = (act) =>
    new Promise((resolve) => {
      const opening = indexedDB.open('deferred-consumption', 1);
      opening.onupgradeneeded = () => opening.result.createObjectStore('texts');
      opening.onsuccess = () => {
        const request = act(opening.result.transaction('texts', 'readwrite').objectStore('texts'));
        request.onsuccess = () => resolve(request.result);
      };
    });
  const count = () => stored((store) => store.count());

  async function edit(tab, seconds) {
    vi.setSystemTime(Date.now() + 1000 * seconds);
    onTestFinished(() => vi.useRealTimers());
    await Promise.all([tab.saved(), tab.typeText(`${tab.now().text}#`)]);
  }

  async function opened(key) {
    const tab = await newTab();
    (await tab.resolveLink(`#local-${key}`))();
    return tab;
  }

  test('opens from its bookmark after edits: as it was or, if cleared, as it is', async () => {
    emptyStorage();
    const tab = await tabWith(LONG);
    const bookmark = tab.currentEntry().shelf;
    await edit(tab, 60);
    const fleeting = tab.currentEntry().shelf;
    for (let key = 0; key < 5; key++) await edit(tab, 1);
    await expect.poll(count).toBe(2);
    expect((await opened(bookmark)).now().text).toBe(LONG);
    const latest = await opened(fleeting);
    expect(latest.now().text).toBe(`${LONG}######`);
    expect(latest.notices()).toEqual([expect.stringContaining('edited since')]);

    for (let pause = 0; pause < 12; pause++) await edit(tab, 60);
    await expect.poll(count).toBe(10);
    tab.removeDraft(tab.listDrafts()[0]);
    await expect.poll(count).toBe(0);
    await expect(opened(bookmark)).rejects.toThrow('this browser does not hold');
  });

  test('opens from version 1 storage, and so does its address after an edit', async () => {
    emptyStorage();
    // Released formats. They must open like this for ever.
    await stored((store) => store.put(LONG, 'loyw3v28ab12'));
    localStorage['deferred-consumption:draft:1:abc'] =
      '{"text":"title: Second","notes":{"1":"Hello"},"shelf":"loyw3v28ab12","visit":"v","saved":1700000000000}';
    const tab = await opened('loyw3v28ab12');
    expect(tab.now()).toMatchObject({ text: LONG, notes: { 1: 'Hello' }, draft: 'abc' });
    await edit(tab, 1);
    expect(listed(tab)).toHaveLength(1);
    expect((await opened('loyw3v28ab12')).now().text).toBe(LONG);
  });

  test('travels whole to a reload if IndexedDB refuses it', async () => {
    emptyStorage();
    vi.stubGlobal('indexedDB', undefined);
    const tab = await tabWith(LONG);
    expect(tab.notices()).toEqual([expect.stringContaining('full or blocked')]);
    expect((await reloaded(tab)).now().text).toBe(LONG);
  });
});

test('full storage is reported after a reload too, until there is room', async () => {
  const disk = emptyStorage();
  await tabWith(PUPILS);
  disk.full = true;
  const tab = await reloaded(await tabWith(SECOND));
  expect(tab.notices()).toEqual([expect.stringContaining('full or blocked')]);
  disk.full = false;
  tab.removeDraft(tab.listDrafts()[0]);
  expect([tab.notices(), titles(tab)]).toEqual([[], ['Second']]);
});
