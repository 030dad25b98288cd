// The film against speed, estimated and solved: `node examples/sweep.js`, after a build.
// With the npm package, import from "oilfilm" and leave out `initSync`.

import { readFileSync } from "node:fs";
import { film, initSync, simulate } from "../dist/oilfilm.js";

initSync({ module: readFileSync(new URL("../dist/oilfilm_bg.wasm", import.meta.url)) });

const nanometres = (/** @type {number | null} */ h) => (h === null ? "–" : (h * 1e9).toFixed(0));

for (const speed of [0.3, 1, 3, 10]) {
  /** @type {import("../dist/oilfilm.js").Contact} */
  const contact = {
    geometry: { kind: "point", rx: "12.7 mm", ry: "12.7 mm" },
    modulus: "231 GPa",
    load: "50 N",
    u1: speed,
    u2: speed,
    lubricant: { viscosity: "40 mPa·s", alpha: "20 /GPa" },
  };
  const [estimate, solved] = [film(contact), simulate(contact)];
  const films = `estimate ${nanometres(estimate.minimum)} nm, solver ${nanometres(solved.minimum)} nm`;
  console.log(`${speed} m/s: ${films}`, ...solved.codedNotes.map(({ code }) => `[${code}]`));
}
