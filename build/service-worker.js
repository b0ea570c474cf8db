/* global RELEASE, self, caches, fetch, Request, AbortSignal */

// Several copies of the site may share a host, so each keeps to the caches of its own path.
const PREFIX = `deferred-consumption ${self.registration.scope} `;
const CACHE = PREFIX + RELEASE.id;
/** On a network slower than this, the stored page opens instead. */
const PATIENCE = 3000;

self.addEventListener('install', (event) => {
  const requests = RELEASE.files.map((file) => new Request(file, { cache: 'no-cache' }));
  event.waitUntil(
    caches
      .open(CACHE)
      .then((cache) => cache.addAll(requests))
      .then(() => self.skipWaiting()),
  );
});

self.addEventListener('activate', (event) => event.waitUntil(takeOver()));

/** The release before this one stays, for tabs that still run it. */
async function takeOver() {
  const older = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  await Promise.all(older.slice(0, -1).map((name) => caches.delete(name)));
  await self.clients.claim();
}

self.addEventListener('fetch', (event) => {
  const { request } = event;
  const path = request.url.replace(/[?#].*/, '').slice(self.registration.scope.length);
  if (request.method !== 'GET' || !request.url.startsWith(self.registration.scope)) return;
  if (path === '' || path === 'index.html') event.respondWith(page(request));
  else event.respondWith(file(request));
});

/** The page comes from the network when it can, which is how a new release arrives. */
async function page(request) {
  const stored = () => caches.match('index.html', { cacheName: CACHE, ignoreVary: true });
  try {
    const signal = AbortSignal.timeout(PATIENCE);
    const response = await fetch(request, { cache: 'no-cache', signal });
    return response.status < 400 ? response : ((await stored()) ?? response);
  } catch {
    return stored();
  }
}

/** Other files have their content in their names, so a stored one is never stale. */
async function file(request) {
  return (await caches.match(request, { ignoreVary: true })) ?? fetch(request);
}
