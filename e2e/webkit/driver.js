// Drives WebKitGTK, which has Safari's engine, over WebDriver on a display of its own.
/* global fetch */
import { Buffer } from 'node:buffer';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import process from 'node:process';
import { setTimeout as pause } from 'node:timers/promises';

/** This only ends a hang. */
const LONGEST_WAIT = 40_000;
const PICTURES = 'test-results/webkit';

/** WebDriver has no waiting of its own: this asks until the answer is no longer an error. */
export async function eventually(ask) {
  const deadline = Date.now() + LONGEST_WAIT;
  for (;;) {
    try {
      return await ask();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await pause(100);
    }
  }
}

const started = [];

/** Each program leads a process group, so that what it starts ends with it. */
async function launch(program, args, options) {
  const child = spawn(program, args, { detached: true, stdio: 'ignore', ...options });
  await once(child, 'spawn').catch(() => {
    throw new Error(`${program} is missing. Run: apt-get install webkit2gtk-driver xvfb`);
  });
  started.unshift(child);
  return child;
}

function endPrograms() {
  for (const child of started.splice(0)) if (child.exitCode === null) process.kill(-child.pid);
}

process.on('exit', endPrograms);
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(1));

async function freePort() {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

export async function startWebKit() {
  const home = mkdtempSync(join(tmpdir(), 'webkit-'));
  const screen = ['-displayfd', '1', '-nolisten', 'tcp', '-screen', '0', '1400x1000x24'];
  const xvfb = await launch('Xvfb', screen, { stdio: ['ignore', 'pipe', 'ignore'] });
  const display = `:${parseInt(await once(xvfb.stdout, 'data'))}`;
  const port = await freePort();
  await launch('WebKitWebDriver', ['--host=127.0.0.1', `--port=${port}`], {
    env: { PATH: process.env.PATH, HOME: home, DISPLAY: display },
  });

  async function request(method, path, body) {
    const address = `http://127.0.0.1:${port}${path}`;
    const response = await fetch(address, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${value.error}: ${JSON.stringify(body)} ${value.message}`);
    return value;
  }

  await eventually(() => request('GET', '/status'));
  const { sessionId } = await request('POST', '/session', { capabilities: {} });
  const post = (path, body = {}) => request('POST', `/session/${sessionId}${path}`, body);
  const find = (xpath) => post('/element', { using: 'xpath', value: xpath });
  const actOn = (xpath, action, body) =>
    eventually(async () => post(`/element/${Object.values(await find(xpath))[0]}/${action}`, body));
  await post('/window/rect', { width: 1280, height: 900 });

  return {
    /** Loads the address afresh, even if only its fragment is new. */
    async open(url) {
      await post('/url', { url: 'about:blank' });
      await post('/url', { url });
    },
    reload: () => post('/refresh'),
    enterFrame: async () => post('/frame', { id: await find('//iframe') }),
    evaluate: (act, ...args) =>
      post('/execute/sync', { script: `return (${act})(...arguments)`, args }),
    click: (xpath) => actOn(xpath, 'click'),
    press: (name) =>
      actOn(`//button[normalize-space()="${name}" or @aria-label="${name}"]`, 'click'),
    type: (xpath, text) => actOn(xpath, 'value', { text }),
    /** The length of an element's picture, as PNG in base 64. A blank one is short. */
    async pictureSize(xpath) {
      const [id] = Object.values(await find(xpath));
      return (await request('GET', `/session/${sessionId}/element/${id}/screenshot`)).length;
    },
    async photograph(name) {
      const png = await request('GET', `/session/${sessionId}/screenshot`);
      mkdirSync(PICTURES, { recursive: true });
      writeFileSync(join(PICTURES, `${name}.png`), Buffer.from(png, 'base64'));
    },
    async quit() {
      await request('DELETE', `/session/${sessionId}`).finally(endPrograms);
      rmSync(home, { recursive: true, force: true, maxRetries: 5 });
    },
  };
}
