import { readFileSync } from 'node:fs';
import type { Plugin } from 'vite';

/** Writes the whole app as one page, since a browser fetches nothing over file://. */
export function singleFile(fileName: string): Plugin[] {
  return [
    {
      name: 'inline-workers',
      enforce: 'pre',
      config: () => ({
        publicDir: false,
        build: {
          emptyOutDir: false,
          assetsInlineLimit: Infinity,
          cssCodeSplit: false,
          modulePreload: false,
          rolldownOptions: { output: { codeSplitting: false } },
        },
      }),
      resolveId(id, importer) {
        return id.endsWith('?worker') ? this.resolve(`${id}&inline`, importer) : null;
      },
    },
    {
      name: 'single-file',
      enforce: 'post',
      generateBundle: {
        order: 'post',
        handler(_, bundle) {
          const content = (ending: string) =>
            Object.values(bundle)
              .filter(
                (file) =>
                  file.fileName.endsWith(ending) && (file.type === 'chunk' || ending !== '.js'),
              )
              .map((file) => (file.type === 'chunk' ? file.code : String(file.source)))
              .join('\n');
          const script = content('.js').replace(/<(?=\/script|!--)/gi, '\\x3c');
          const icon = encodeURIComponent(readFileSync('public/icon.svg', 'utf8'));
          const notices = content('licenses.txt').replace(/--!?>/g, '->');
          const source = content('.html')
            .replace(/<script id="to-single-file">[^]*?<\/script>/, '')
            .replace('</html>', () => `<!--\n${notices}-->\n</html>`)
            .replace(/href="[^"]*icon\.svg"/, `href="data:image/svg+xml,${icon}"`)
            .replace(/<link rel="stylesheet"[^>]*>/, () => `<style>${content('.css')}</style>`)
            .replace(/<script type="module"[^>]*>/, () => `<script type="module">${script}`);
          for (const name of Object.keys(bundle)) delete bundle[name];
          this.emitFile({ type: 'asset', fileName, source });
        },
      },
    },
  ];
}
