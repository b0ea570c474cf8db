import { createHash } from 'node:crypto';
import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import type { Plugin } from 'vite';

/** Writes the service worker, with the list of this release's files and the script that marks its page. */
export function offline(): Plugin {
  return {
    name: 'offline',
    writeBundle({ dir }, bundle) {
      const files = readdirSync(dir, { recursive: true, withFileTypes: true })
        .filter((entry) => entry.isFile())
        .map((entry) => relative(dir, join(entry.parentPath, entry.name)).replaceAll('\\', '/'))
        .sort();
      const hash = createHash('sha256');
      for (const file of files) hash.update(readFileSync(join(dir, file)));
      const code = readFileSync(new URL('service-worker.js', import.meta.url), 'utf8');
      const id = hash.update(code).digest('hex').slice(0, 12);
      const script = Object.values(bundle).find((file) => file.type === 'chunk' && file.isEntry);
      const release = JSON.stringify({ id, script: script!.fileName, files });
      writeFileSync(join(dir, 'service-worker.js'), `const RELEASE = ${release};\n${code}`);
    },
  };
}
