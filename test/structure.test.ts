import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { posix } from 'node:path';
import { expect, test } from 'vitest';

const filesIn = (folder, ending) =>
  readdirSync(folder, { recursive: true })
    .map((file) => `${folder}/${file.replaceAll('\\', '/')}`)
    .filter((file) => ending.test(file));

const targetsOf = (file, pattern) =>
  Array.from(readFileSync(file, 'utf8').matchAll(pattern), ([, path]) =>
    posix.join(posix.dirname(file), path),
  );

const IMPORTS = filesIn('src', /\.tsx?$/).flatMap((file) =>
  targetsOf(file, /from '(\.[^'?]+)'/g).map((target) => [file, target]),
);

/** The arrows that are left when all that lie on no circle are taken away. */
function circlesIn(arrows) {
  const [sources, targets] = [0, 1].map((end) => new Set(arrows.map((arrow) => arrow[end])));
  const left = arrows.filter(([from, to]) => targets.has(from) && sources.has(to));
  return left.length === arrows.length ? [...new Set(left.map(String))] : circlesIn(left);
}

test('no files import each other in a circle', () => {
  expect(IMPORTS.length).toBeGreaterThan(1000);
  expect(circlesIn(IMPORTS)).toEqual([]);
});

test('nor do the folders of core', () => {
  const folderOf = (file) => /^src\/core\/(\w+)\//.exec(file)?.[1];
  const arrows = IMPORTS.map((arrow) => arrow.map(folderOf));
  expect(circlesIn(arrows.filter(([from, to]) => from && to && from !== to))).toEqual([]);
});

test.each(['README.md', ...filesIn('docs', /\.md$/)])('the links of %s lead somewhere', (page) => {
  const anchorsOf = (file) =>
    Array.from(readFileSync(file, 'utf8').matchAll(/^#+ (.*)$/gm), ([, heading]) =>
      heading
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = targetsOf(page, /\]\(([\w./-]+(?:#[\w-]+)?)\)/g).filter((link) => {
    const [file, anchor] = link.split('#');
    return !existsSync(file) || (anchor && !anchorsOf(file).includes(anchor));
  });
  expect(broken).toEqual([]);
});
