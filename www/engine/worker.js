// The engine in a worker. It holds no state, so the pool may end it at any moment.

/**
 * @typedef {object} Call
 * @property {string} script The address of the JavaScript that belongs to `module`.
 * @property {WebAssembly.Module} module
 * @property {string} name
 * @property {unknown[]} args
 * @property {boolean} wantsProgress
 */

/** @typedef {{ kind: "progress" | "result" | "error", value: any }} Reply */

/** @param {MessageEvent<Call>} event */
export async function answer({ data: { script, module, name, args, wantsProgress } }) {
  /**
   * @param {Reply["kind"]} kind
   * @param {unknown} value
   */
  const reply = (kind, value) => postMessage({ kind, value }, { transfer: [...buffers(value)] });
  // A failed import becomes the worker's error event, as if this file had not loaded.
  const engine = await import(/* @vite-ignore */ script).catch(reportError);
  if (!engine) return;
  try {
    await engine.default({ module_or_path: module });
    const call = Reflect.get(engine, name);
    if (typeof call !== "function") throw new Error(`The engine has no function “${name}”.`);
    if (wantsProgress) args.push((/** @type {unknown} */ value) => reply("progress", value));
    reply("result", call(...args));
  } catch (error) {
    // Cloning an Error would drop its code, field and reason.
    const thrown = error instanceof Error ? error : new Error(String(error));
    reply("error", { ...thrown, message: thrown.message });
  }
}

/**
 * The memory of every typed array in a value, which can move instead of being copied.
 * @param {unknown} value
 * @param {Set<ArrayBufferLike>} found
 */
function buffers(value, found = new Set()) {
  if (ArrayBuffer.isView(value)) found.add(value.buffer);
  else if (value && typeof value === "object") {
    for (const part of Object.values(value)) buffers(part, found);
  }
  return found;
}

onmessage = answer;
