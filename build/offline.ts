import { createHash } from 'node:crypto';
import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import type { Plugin } from 'vite';

/** Writes the service worker, with the list of this release's files. */
export function offline(): Plugin {
  return {
    name: 'offline',
    writeBundle({ dir }) {
      const files = readdirSync(dir, { recursive: true, withFileTypes: true })
        .filter((entry) => entry.isFile())
        .map((entry) => relative(dir, join(entry.parentPath, entry.name)).replaceAll('\\', '/'))
        .sort();
      const hash = createHash('sha256');
      for (const file of files) hash.update(readFileSync(join(dir, file)));
      const release = JSON.stringify({ id: hash.digest('hex').slice(0, 12), files });
      const code = readFileSync(new URL('service-worker.js', import.meta.url), 'utf8');
      writeFileSync(join(dir, 'service-worker.js'), `const RELEASE = ${release};\n${code}`);
    },
  };
}
