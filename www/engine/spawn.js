// Starts worker.js, wherever our files are.

/** @type {string | undefined} */
let loaderUrl;
let spawned = 0;

/** In a sandboxed frame, even asking for them throws. */
export function serviceWorkers() {
  try {
    return /** @type {ServiceWorkerContainer | undefined} */ (navigator.serviceWorker);
  } catch {
    return undefined;
  }
}

export function spawnWorker() {
  const script = new URL("../engine/worker.js", import.meta.url);
  if (script.origin === location.origin) {
    // In WebKit, workers that start together from one address do not all get the offline copy.
    if (serviceWorkers()?.controller) script.search = String(++spawned);
    return new Worker(script, { type: "module" });
  }

  // A worker's script must come from the page's origin, but it may import from any. Messages that
  // arrive during the import wait for it. A failed import is rethrown as the worker's error event.
  const loader = `
    const loaded = import(${JSON.stringify(script.href)});
    onmessage = (event) => loaded.then((worker) => worker.answer(event), reportError);`;
  loaderUrl ??= URL.createObjectURL(new Blob([loader], { type: "text/javascript" }));
  return new Worker(loaderUrl, { type: "module" });
}
