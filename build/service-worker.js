// Keeps one whole release for use with no network. `offline.ts` puts RELEASE in front of this.
/* global RELEASE, self, caches, fetch, Response, setTimeout */

// Several copies of the site may share a host, so each keeps to the caches of its own path.
const PREFIX = `deferred-consumption ${self.registration.scope} `;
const CACHE = PREFIX + RELEASE.id;
const PAGE = 'index.html';
/** On a network slower than this, the stored page opens instead. */
const PATIENCE = 3000;

self.addEventListener('install', (event) => {
  event.waitUntil(storeRelease().then(() => self.skipWaiting()));
});

self.addEventListener('activate', (event) => event.waitUntil(takeOver()));

self.addEventListener('fetch', (event) => {
  const { request } = event;
  const path = request.url.replace(/[?#].*/, '').slice(self.registration.scope.length);
  if (request.method !== 'GET' || !request.url.startsWith(self.registration.scope)) return;
  event.respondWith(path === '' || path === PAGE ? page(event) : file(request, path));
});

/** Some hosts answer a missing file with a page, and status 200. */
const isPage = (response) => /html/.test(response.headers.get('Content-Type'));

/** One of this release's files. It fails if the host gives anything else. */
async function download(path) {
  const response = await fetch(path, { cache: 'no-cache' });
  const body = await response.blob();
  const isRight = path === PAGE ? (await body.text()).includes(RELEASE.script) : !isPage(response);
  if (!response.ok || !isRight) throw new Error(`The host does not have this release's ${path}.`);
  // A new response forgets that it was redirected, which a browser refuses in a page.
  return new Response(body, { headers: response.headers });
}

/** All of it or none. The page goes in last, so a cache that has it is whole. */
async function storeRelease() {
  const paths = [...RELEASE.files.filter((path) => path !== PAGE), PAGE];
  const responses = await Promise.all(paths.map(download));
  const cache = await caches.open(CACHE);
  for (const [index, path] of paths.entries()) await cache.put(path, responses[index]);
}

/** Oldest first. */
const olderCaches = async () =>
  (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);

/** The release before this one stays, for tabs that still run it. */
async function takeOver() {
  await Promise.all((await olderCaches()).slice(0, -1).map((name) => caches.delete(name)));
  await self.clients.claim();
}

const stored = (path, cacheName = CACHE) =>
  caches.match(path, { cacheName, ignoreVary: true }).catch(() => undefined);

/** The page comes from the network when it can, which is how a new release arrives. */
async function page(event) {
  const fresh = fetch(event.request, { cache: 'no-cache' });
  const good = fresh.then((response) => response.status < 400 && response).catch(() => false);
  const fallback = await stored(PAGE);
  if (!fallback) {
    // The cache has been cleared. The network is all there is, and fills it again.
    event.waitUntil(storeRelease().catch(() => {}));
    return fresh;
  }
  const late = new Promise((resolve) => setTimeout(resolve, PATIENCE));
  return (await Promise.race([good, late])) || fallback;
}

/** A script or a style has its content in its name, so a stored one is never stale. */
async function file(request, path) {
  const current = await stored(path);
  if (current) return current;
  for (const name of (await olderCaches().catch(() => [])).reverse()) {
    const older = await stored(path, name);
    // Version 1.0 stored whatever the host gave it.
    if (older && !isPage(older)) return older;
  }
  return fetch(request);
}
