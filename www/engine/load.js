// Loads the WebAssembly engine once for every widget on the page.

import * as engine from "../oilfilm.js";

/** @typedef {typeof engine} Engine */

/** @type {Promise<WebAssembly.Module> | undefined} */
let compiled;
/** @type {Promise<Engine> | undefined} */
let ready;

/** The compiled code, which workers can start from without a second download. */
export function compileEngine() {
  return (compiled ??= compile());
}

/** @returns {Promise<Engine>} */
export function loadEngine() {
  return (ready ??= compileEngine()
    .then((module) => engine.default({ module_or_path: module }))
    .then(() => engine));
}

async function compile() {
  const response = await fetch(new URL("../oilfilm_bg.wasm", import.meta.url));
  if (!response.ok) throw new Error(`The engine's download failed (HTTP ${response.status}).`);
  // Streaming needs the exact media type, which some static hosts do not send.
  return response.headers.get("content-type") === "application/wasm"
    ? WebAssembly.compileStreaming(response)
    : WebAssembly.compile(await response.arrayBuffer());
}
