import type { HtmlTagDescriptor, Plugin } from 'vite';

/**
 * The first screen needs the typeface and the run's worker, which a browser would learn of only
 * after running the script. This has it fetch them beside the script.
 */
export function headStart(): Plugin {
  return {
    name: 'head-start',
    apply: 'build',
    transformIndexHtml(_, { bundle = {} }): HtmlTagDescriptor[] {
      function address(pattern: RegExp) {
        const name = Object.keys(bundle).find((file) => pattern.test(file));
        if (!name) throw new Error(`No built file matches ${pattern}.`);
        return `./${name}`;
      }
      const href = address(/-latin-wght-normal.*\.woff2$/);
      return [
        // Browsers do not preload workers, but they take one from their cache.
        {
          tag: 'script',
          children: `fetch('${address(/run\.worker.*\.js$/)}').then((x) => x.blob()).catch(() => {})`,
        },
        { tag: 'link', attrs: { rel: 'preload', as: 'font', crossorigin: true, href } },
      ];
    },
  };
}
