// A static file server for this machine alone: what `scripts/serve`, the tests and the benchmarks use.

import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join, normalize } from "node:path";
import { fileURLToPath } from "node:url";

export const DIST = fileURLToPath(new URL("../../dist", import.meta.url));

/** @type {Record<string, string>} */
const TYPES = {
  ".css": "text/css",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
  ".webmanifest": "application/manifest+json",
};

/** @typedef {{ root?: string, base?: string, headers?: Record<string, string> }} Folder `base` is the sub-path. */

/** @param {Folder & { port?: number }} [folder] */
export function serveFolder(folder = {}) {
  return listen(folder.port ?? 0, folder.base ?? "/", filesOf(folder));
}

/**
 * @param {Folder} folder
 * @returns {import("node:http").RequestListener}
 */
export function filesOf({ root = DIST, base = "/", headers = {} }) {
  return async (request, response) => {
    const path = new URL(request.url ?? "/", "http://localhost").pathname;
    const file = join(root, normalize(`/${path.slice(base.length)}`).replace(/\/$/, "/index.html"));
    const body = path.startsWith(base) ? await readFile(file).catch(() => null) : null;
    response.writeHead(body ? 200 : 404, {
      "access-control-allow-origin": "*",
      "content-type": TYPES[extname(file)] ?? "application/octet-stream",
      ...headers,
    });
    response.end(body);
  };
}

/**
 * @param {number} port 0 takes a free one.
 * @param {string} base
 * @param {import("node:http").RequestListener} respond
 * @returns {Promise<{ url: string, close(): void }>}
 */
export function listen(port, base, respond) {
  const server = createServer(respond);
  return new Promise((resolve, reject) => {
    server.once("error", reject).listen(port, "127.0.0.1", () => {
      const address = /** @type {import("node:net").AddressInfo} */ (server.address());
      resolve({
        url: `http://127.0.0.1:${address.port}${base}`,
        close: () => server.close().closeAllConnections(),
      });
    });
  });
}
