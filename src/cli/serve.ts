import { once } from 'node:events';
import { existsSync, readdirSync, statSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { type IncomingMessage, type Server, type ServerResponse, createServer } from 'node:http';
import { extname, join, sep } from 'node:path';
import { CommandError } from './command-error.ts';

const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.txt': 'text/plain; charset=utf-8',
  '.json': 'application/json',
  '.webmanifest': 'application/manifest+json',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.ico': 'image/x-icon',
  '.woff': 'font/woff',
  '.woff2': 'font/woff2',
};

/** Serves the built site to this machine alone. Port 0 takes any free port. */
export async function serve(site: string, port: number): Promise<Server> {
  if (!existsSync(join(site, 'index.html'))) {
    throw new CommandError('The app has not been built. Run "npm run build" first.');
  }
  const files = filesByAddress(site);
  const server = createServer((request, response) => respond(files, request, response));
  try {
    await once(server.listen(port, '127.0.0.1'), 'listening');
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    const cause = code === 'EADDRINUSE' ? 'is already in use' : `cannot be opened (${code})`;
    throw new CommandError(
      `Port ${port} ${cause}. Choose another with --port N, or any free one with --port 0.`,
    );
  }
  return server;
}

/** Requests are looked up here and never joined to a path, so nothing else can be served. */
function filesByAddress(site: string): Map<string, string> {
  const files = new Map([['/', join(site, 'index.html')]]);
  for (const name of readdirSync(site, { recursive: true, encoding: 'utf8' })) {
    const path = join(site, name);
    if (statSync(path).isFile()) files.set(encodeURI(`/${name.replaceAll(sep, '/')}`), path);
  }
  return files;
}

async function respond(
  files: Map<string, string>,
  { method, url = '/' }: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  if (method !== 'GET' && method !== 'HEAD') {
    response.writeHead(405, { Allow: 'GET, HEAD' }).end();
    return;
  }
  const path = files.get(url.split('?')[0]);
  const body = path && (await readFile(path).catch(() => null));
  if (!body) {
    response.writeHead(404, { 'Content-Type': TYPES['.txt'] }).end('Not found');
    return;
  }
  response.writeHead(200, {
    'Content-Type': TYPES[extname(path)] ?? 'application/octet-stream',
    'Content-Length': body.length,
    'Cache-Control': 'no-cache',
    'X-Content-Type-Options': 'nosniff',
  });
  response.end(body);
}
