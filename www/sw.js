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
  if (event.request.mode !== "navigate") return event.respondWith(respond(url));
  const isWhole = dropIfPartial();
  event.respondWith(isWhole.then(() => respond(url)));
  // That fails if the site has changed since, and then the newer worker is on its way.
  event.waitUntil(isWhole.then((whole) => (whole ? undefined : storeRelease())).catch(() => {}));
});

/** Stores nothing unless every file is the one that was built. */
async function storeRelease() {
  const files = await Promise.all(
    [...HASHES.keys()].map(async (url) => ({ url, response: await download(url) })),
  );
  const cache = await caches.open(CACHE);
  await Promise.all(files.map(({ url, response }) => cache.put(url, response)));
}

/**
 * A browser, or another site on this origin, may have cleared all or part of the cache. What is
 * left must not be mixed with the files of a newer release. Resolves to whether it is whole.
 */
async function dropIfPartial() {
  try {
    if (!(await caches.has(CACHE))) return false;
    const stored = new Set((await (await caches.open(CACHE)).keys()).map(({ url }) => url));
    const lost = [...HASHES.keys()].find((url) => !stored.has(url));
    if (!lost) return true;
    // Offline, a part is better than nothing.
    await fetch(lost, { method: "HEAD", cache: "no-store" });
    await caches.delete(CACHE);
  } catch {
    // Without storage or without a network, there is nothing to choose.
  }
  return false;
}

/** @param {string} url */
async function download(url) {
  const integrity = HASHES.get(url);
  // Revalidating spares a second download, but a host may wrongly call a changed file unchanged.
  const response = await fetch(url, { integrity, cache: "no-cache" }).catch(() =>
    fetch(url, { integrity, cache: "reload" }),
  );
  return asOurOwn(response);
}

/**
 * Some hosts redirect index.html to its folder, and a page cannot load from such a response. And
 * with the host's `max-age`, a tab would use a file again without asking which release it is in.
 * @param {Response} response
 */
async function asOurOwn(response) {
  const copy = new Response(await response.blob(), response);
  copy.headers.set("cache-control", "no-cache");
  return copy;
}

async function takeOver() {
  const older = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  await Promise.all(older.map((name) => caches.delete(name)));
  await worker.clients.claim();
}

/** Another open page would go on to load this release's tools into its older code. */
async function activateIfAlone() {
  const pages = await worker.clients.matchAll({ type: "window", includeUncontrolled: true });
  const apps = pages.filter(
    ({ url }) => url.startsWith(scope) && !url.startsWith(`${scope}manual/`),
  );
  const isAlone = apps.length <= 1;
  if (isAlone) worker.skipWaiting();
  return isAlone;
}

/** @param {string} url */
async function respond(url) {
  const stored = await caches.match(url, { cacheName: CACHE, ignoreVary: true }).catch(() => {});
  // The server's file may be of a newer release, so it is held to no hash.
  if (!stored) return asOurOwn(await fetch(url, { cache: "no-cache" }));
  // While `scripts/serve` runs, a reload shows the newest build.
  if (stored.headers.has("oilfilm-development")) return fetch(url).catch(() => stored);
  return stored;
}
