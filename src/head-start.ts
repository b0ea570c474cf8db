// Runs before any other module, and fetches the worker and the typeface while those run. Preloading
// them from the page is slower on a slow network, as they then take bandwidth from the script.
import worker from './worker/run.worker.ts?worker&url';

const fetches = [
  document.fonts.load('1em "Source Sans 3 Variable"'),
  import.meta.env.MODE === 'production' && fetch(worker).then((response) => response.blob()),
];
// Whatever fails here is asked for again, and reported, by the part that needs it.
void Promise.allSettled(fetches);
