import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname } from 'node:path';

const TYPES = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
};

const SANDBOXED =
  '<iframe sandbox="allow-scripts" src="./#example-2&beat=outcome" width="1200" height="680"></iframe>';

/** Serves the build as a static host would, with quirks that a test can turn on and off. */
export async function host() {
  const site = {
    /** Written into the page, the icon and the release's id. */
    release: 'first',
    redirectsIndex: false,
    stallsPage: false,
    /** Files with this in their names are missing, and are answered with the page. */
    lacks: null,
    hasReleasedWorker: false,
    url: '',
    stop: () => server.close().closeAllConnections(),
  };

  function contentOf(file) {
    if (file === 'sandboxed.html') return SANDBOXED;
    const content = readFileSync(`dist/${file}`);
    if (file === 'index.html' || file === 'icon.svg') {
      return `${content}`.replace(/<(body|svg)/, `$& id="${site.release}"`);
    }
    if (file !== 'service-worker.js') return content;
    const worker = `${content}`.replace('"id":"', `"id":"${site.release}`);
    const released = readFileSync('e2e/fixtures/service-worker-1.0.js');
    return site.hasReleasedWorker ? `${worker.split('\n')[0]}\n${released}` : worker;
  }

  const server = createServer(({ url }, response) => {
    const path = url.replace('/dc/', '');
    if (path === '' && site.stallsPage) return;
    if (path === 'index.html' && site.redirectsIndex) {
      return response.writeHead(308, { Location: './' }).end();
    }
    const file = path === '' || (site.lacks && path.includes(site.lacks)) ? 'index.html' : path;
    if (file !== 'sandboxed.html' && !existsSync(`dist/${file}`))
      return response.writeHead(404).end();
    response.setHeader('Content-Type', TYPES[extname(file)] ?? 'text/plain').end(contentOf(file));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  site.url = `http://127.0.0.1:${server.address().port}/dc/`;
  return site;
}
