// The built engine in Node, as a user of the package would load it.

import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import * as oilfilm from "../../dist/oilfilm.js";

const module = readFileSync(new URL("../../dist/oilfilm_bg.wasm", import.meta.url));

export const { memory } = oilfilm.initSync({ module });
export { oilfilm };

/**
 * The engine of another build.
 * @param {string} folder
 */
export async function loadEngine(folder) {
  /** @type {typeof oilfilm} */
  const other = await import(pathToFileURL(`${folder}/oilfilm.js`).href);
  other.initSync({ module: readFileSync(`${folder}/oilfilm_bg.wasm`) });
  return other;
}
