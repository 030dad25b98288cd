// The built engine in Node, as a user of the package would load it.

import { readFileSync } from "node:fs";
import * as oilfilm from "../../dist/oilfilm.js";

const module = readFileSync(new URL("../../dist/oilfilm_bg.wasm", import.meta.url));

export const { memory } = oilfilm.initSync({ module });
export { oilfilm };
