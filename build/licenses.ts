import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';

/** A style sheet's `@import` is no module, so the bundler does not list it. */
const FONT = 'node_modules/@fontsource-variable/source-sans-3';

function noticeOf(folder: string): string {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
  const text = file ? readFileSync(join(folder, file), 'utf8').trim() : '';
  return `## ${name} ${version} (${license})\n\n${text}\n`;
}

/** Gathers the licences of all that is bundled. Vite's own list leaves out workers and fonts. */
export function licenses() {
  const folders = new Set([FONT]);
  const gather = (): Plugin => ({
    name: 'gather-licenses',
    renderChunk(_, { moduleIds }) {
      for (const id of moduleIds) {
        const [folder] = /^[^\0]*node_modules\/(@[^/]+\/)?[^/]+/.exec(id) ?? [];
        if (folder) folders.add(folder);
      }
    },
  });
  const text = () => ['# Bundled works\n', ...[...folders].map(noticeOf).sort()].join('\n');
  const write = (): Plugin => ({
    name: 'write-licenses',
    generateBundle() {
      this.emitFile({ type: 'asset', fileName: 'licenses.txt', source: text() });
    },
  });
  return { gather, write };
}
