// The entry for Node, where the engine can be read at once and `init` is not needed.

import { readFileSync } from "node:fs";
import { initSync } from "./oilfilm.js";

initSync({ module: readFileSync(new URL("oilfilm_bg.wasm", import.meta.url)) });

export * from "./oilfilm.js";
export { default } from "./oilfilm.js";
