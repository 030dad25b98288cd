// The service worker: one whole release, served from one cache. The build puts `RELEASE` above this.

/* global RELEASE */
const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const { scope } = worker.registration;
// Caches belong to the origin, which other copies of Oilfilm may share.
const PREFIX = `oilfilm ${scope} `;
const CACHE = PREFIX + RELEASE.version;
const HASHES = new Map(
  Object.entries(RELEASE.files).map(([path, hash]) => [new URL(path, scope).href, hash]),
);

worker.addEventListener("install", (event) => event.waitUntil(storeRelease()));
worker.addEventListener("activate", (event) => event.waitUntil(takeOver()));
worker.addEventListener("message", (event) => {
  const answer = event.data === "activate" ? activateIfAlone() : Promise.resolve(RELEASE.version);
  event.waitUntil(answer.then((value) => event.ports[0]?.postMessage(value)));
});
worker.addEventListener("fetch", (event) => {
  const { origin, pathname } = new URL(event.request.url);
  const url = origin + pathname.replace(/\/$/, "/index.html");
  if (event.request.method !== "GET" || !HASHES.has(url)) return;
  event.respondWith(respond(url));
  if (event.request.mode === "navigate") event.waitUntil(restoreIfLost());
});

/** Stores nothing unless every file is the one that was built. */
async function storeRelease() {
  const files = await Promise.all(
    [...HASHES.keys()].map(async (url) => ({ url, response: await download(url) })),
  );
  const cache = await caches.open(CACHE);
  await Promise.all(files.map(({ url, response }) => cache.put(url, response)));
}

/** Another site on this origin may have cleared every cache, as many do when they update. */
async function restoreIfLost() {
  if (!(await caches.has(CACHE))) await storeRelease();
}

/** @param {string} url */
async function download(url) {
  const integrity = HASHES.get(url);
  // Revalidating spares a second download, but a host may wrongly call a changed file unchanged.
  const response = await fetch(url, { integrity, cache: "no-cache" }).catch(() =>
    fetch(url, { integrity, cache: "reload" }),
  );
  // Some hosts redirect index.html to its folder, and a page cannot load from such a response.
  return new Response(await response.blob(), response);
}

async function takeOver() {
  const older = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  await Promise.all(older.map((name) => caches.delete(name)));
  await worker.clients.claim();
}

/** Another open page would go on to load this release's tools into its older code. */
async function activateIfAlone() {
  const pages = await worker.clients.matchAll({ type: "window", includeUncontrolled: true });
  const isAlone = pages.filter(({ url }) => url.startsWith(scope)).length <= 1;
  if (isAlone) worker.skipWaiting();
  return isAlone;
}

/** @param {string} url */
async function respond(url) {
  const stored = await caches.match(url, { cacheName: CACHE, ignoreVary: true });
  if (!stored) return download(url);
  // While `scripts/serve` runs, a reload shows the newest build.
  if (stored.headers.has("oilfilm-development")) return fetch(url).catch(() => stored);
  return stored;
}
