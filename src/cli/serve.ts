import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { readFile, readdir } from 'node:fs/promises';
import { type IncomingMessage, type Server, type ServerResponse, createServer } from 'node:http';
import { extname, join, sep } from 'node:path';
import { gzipSync } from 'node:zlib';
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
export async function serveSite(site: string, port: number): Promise<Server> {
  if (!existsSync(join(site, 'index.html'))) {
    throw new CommandError('The app has not been built. Run "npm run build" first.');
  }
  const server = createServer((request, response) => respond(site, request, response));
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

/**
 * A request is looked up in the site's listing and never joined to a path, so nothing else can be
 * served. The listing is read each time, since a new build has new names.
 */
async function fileAt(site: string, address: string): Promise<[string, Buffer] | null> {
  const wanted = address === '/' ? '/index.html' : address;
  const names = await readdir(site, { recursive: true });
  const name = names.find((x) => encodeURI(`/${x.replaceAll(sep, '/')}`) === wanted);
  return name ? [name, await readFile(join(site, name))] : null;
}

async function respond(
  site: string,
  { method, headers, url = '/' }: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  if (method !== 'GET' && method !== 'HEAD') {
    response.writeHead(405, { Allow: 'GET, HEAD' }).end();
    return;
  }
  const file = await fileAt(site, url.split('?')[0]).catch(() => null);
  if (!file) {
    response.writeHead(404, { 'Content-Type': TYPES['.txt'] }).end('Not found');
    return;
  }
  const [name, content] = file;
  const type = TYPES[extname(name)] ?? 'application/octet-stream';
  const takesGzip = /\bgzip\b(?!\s*;\s*q=0(?!\.0*[1-9]))/.test(String(headers['accept-encoding']));
  const compressed = takesGzip && /text|json|svg/.test(type);
  const body = compressed ? gzipSync(content) : content;
  response.writeHead(200, {
    'Content-Type': type,
    'Content-Length': body.length,
    ...(compressed && { 'Content-Encoding': 'gzip' }),
    Vary: 'Accept-Encoding',
    // The files in assets have their content in their names.
    'Cache-Control': name.startsWith(`assets${sep}`) ? 'max-age=31536000, immutable' : 'no-cache',
    'X-Content-Type-Options': 'nosniff',
  });
  response.end(body);
}
