import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { serveSite } from '../../src/cli/serve.ts';
import { scratchFolder } from '../support/command.ts';

async function servedSite() {
  const folder = scratchFolder();
  const site = join(folder, 'dist');
  mkdirSync(join(site, 'assets'), { recursive: true });
  writeFileSync(join(site, 'index.html'), '<p>app');
  writeFileSync(join(site, 'assets', 'app.js'), 'start()');
  writeFileSync(join(folder, 'beside.txt'), 'not part of the site');
  const server = await serveSite(site, 0);
  onTestFinished(() => server.close().closeAllConnections());
  const { address, port } = server.address();
  return { site, address, port, url: `http://${address}:${port}` };
}

test('serves the site on 127.0.0.1', async () => {
  const { address, url } = await servedSite();
  expect(address).toBe('127.0.0.1');
  expect(await (await fetch(`${url}/?from=mail`)).text()).toBe('<p>app');
  const script = await fetch(`${url}/assets/app.js`);
  expect(script.headers.get('content-type')).toMatch(/^text\/javascript/);
  expect((await fetch(url, { method: 'POST' })).status).toBe(405);
});

test('compresses for those who ask, and lets only the assets be cached', async () => {
  const { url } = await servedSite();
  async function answer(path, encoding) {
    const response = await fetch(url + path, { headers: { 'Accept-Encoding': encoding } });
    const { 'content-encoding': packing, 'cache-control': age } = Object.fromEntries(
      response.headers,
    );
    return [await response.text(), packing, age];
  }
  expect(await answer('/', 'br, gzip;q=0.5')).toEqual(['<p>app', 'gzip', 'no-cache']);
  for (const encoding of ['identity', 'gzip;q=0']) {
    expect(await answer('/assets/app.js', encoding)).toEqual([
      'start()',
      undefined,
      expect.stringContaining('immutable'),
    ]);
  }
});

test('serves a build that was made after it started', async () => {
  const { site, url } = await servedSite();
  writeFileSync(join(site, 'later.js'), 'later');
  expect(await (await fetch(new URL('/later.js', url))).text()).toBe('later');
});

test('serves nothing else', async () => {
  const { address, port } = await servedSite();
  for (const path of ['/beside.txt', '/../beside.txt', '/%2e%2e/beside.txt', '/assets', '/%']) {
    const [response] = await once(get({ host: address, port, path }), 'response');
    expect(response.resume().statusCode).toBe(404);
  }
});

test('reports a busy port and a missing build', async () => {
  const { site, port } = await servedSite();
  await expect(serveSite(site, port)).rejects.toThrow(`Port ${port} is already in use`);
  await expect(serveSite(scratchFolder(), 0)).rejects.toThrow('npm run build');
});
