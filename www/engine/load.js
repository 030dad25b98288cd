// Loads the WebAssembly engine once for every widget on the page. It comes in four builds: a small
// core for the tools marked `core` in tools/index.js; the solver, which follows it; one for all other
// tools; and the whole, which also reads files. scripts/lib/engines.js chooses their exports.

import { EXPORTS } from "../exports.js";

/** @typedef {typeof import("../oilfilm.js")} Engine */
/** @typedef {{ core?: boolean }} Need A tool's entry. */
/** @typedef {{ script: string, module: WebAssembly.Module }} Code What a worker starts from. */

/**
 * @typedef {object} Build
 * @property {URL} script
 * @property {URL} wasm
 * @property {string[]} [exports] Without a list, it has every function.
 * @property {Promise<Engine>} [ready]
 * @property {Engine} [engine] Once it is ready.
 */

// The addresses are written out, so that a bundler finds the files.
/** @type {Build} */
const TOOLS = {
  script: new URL("../oilfilm-tools.js", import.meta.url),
  wasm: new URL("../oilfilm-tools_bg.wasm", import.meta.url),
  exports: EXPORTS.tools,
};
/** @type {Build} */
const CORE = {
  script: new URL("../oilfilm-core.js", import.meta.url),
  wasm: new URL("../oilfilm-core_bg.wasm", import.meta.url),
};
/** @type {Build} */
const SOLVER = {
  script: new URL("../oilfilm-solver.js", import.meta.url),
  wasm: new URL("../oilfilm-solver_bg.wasm", import.meta.url),
  exports: EXPORTS.solver,
};
/** @type {Build} */
const WHOLE = {
  script: new URL("../oilfilm.js", import.meta.url),
  wasm: new URL("../oilfilm_bg.wasm", import.meta.url),
};
/** Those that are built for speed, smallest first. */
const FAST = [SOLVER, TOOLS, WHOLE];

/** @type {WeakMap<Engine, Code>} */
const codes = new WeakMap();
let areToolsWanted = false;
let failedImports = 0;

/**
 * Announces a tool, and downloads nothing. A page that will need the tools' engine skips the core.
 * @param {Need} entry
 */
export function wantEngine(entry) {
  areToolsWanted ||= !entry.core;
}

/**
 * An engine that can run a tool. After a failure, the next call tries again.
 * @param {Need} [entry] Without one, the engine for every tool.
 * @returns {Promise<Engine>}
 */
export async function loadEngine(entry = {}) {
  wantEngine(entry);
  // Widgets that connect together all announce themselves before one of them chooses.
  await Promise.resolve();
  return load(entry.core && (CORE.ready || !areToolsWanted) ? CORE : TOOLS);
}

/**
 * The engine that is to run one of a tool's calls: the tool's own if that exports it, else one that
 * is already on its way, else the smallest.
 * @param {Engine} own
 * @param {string} name
 */
export async function engineFor(own, name) {
  if (name in own) return own;
  const able = FAST.filter(({ exports }) => exports?.includes(name) ?? true);
  return load(able.find(({ ready }) => ready) ?? able[0]);
}

/**
 * For drawing: a tool's own engine, or a faster one if that has arrived.
 * @param {Engine} own
 */
export const fastest = (own) => beyondCore(own) ?? own;

/**
 * For what the core lacks: a tool's own engine, or another once one has arrived.
 * @param {Engine} own
 */
export const beyondCore = (own) =>
  own === CORE.engine ? FAST.find(({ engine }) => engine)?.engine : own;

/**
 * The code of a loaded engine, which a worker can start from without a second download.
 * @param {Engine} engine
 */
export function codeOf(engine) {
  return /** @type {Code} */ (codes.get(engine));
}

/** @param {Build} build */
function load(build) {
  return (build.ready ??= start(build).catch((error) => {
    build.ready = undefined;
    throw error;
  }));
}

/** @param {Build} build */
async function start(build) {
  const { script, wasm } = build;
  const [engine, module] = await Promise.all([importScript(script), compile(wasm)]);
  await engine.default({ module_or_path: module });
  codes.set(engine, { script: script.href, module });
  return (build.engine = engine);
}

/**
 * @param {URL} url
 * @returns {Promise<Engine>}
 */
function importScript(url) {
  return import(/* @vite-ignore */ url.href).catch((cause) => {
    // A browser remembers a failed import by its address. The fragment is not sent to the server.
    url.hash = `retry-${++failedImports}`;
    return failDownload(cause);
  });
}

/** @param {URL} url */
async function compile(url) {
  const response = await fetch(url).catch(failDownload);
  if (!response.ok) throw new Error(`The engine's download failed (HTTP ${response.status}).`);
  // Streaming needs the exact media type, which some static hosts do not send.
  return response.headers.get("content-type") === "application/wasm"
    ? WebAssembly.compileStreaming(response)
    : WebAssembly.compile(await response.arrayBuffer());
}

/**
 * @param {unknown} cause
 * @returns {never}
 */
function failDownload(cause) {
  throw new Error("The engine's download failed. Check the connection, and try again.", { cause });
}
