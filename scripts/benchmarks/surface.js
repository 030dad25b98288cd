// Each size runs in a process of its own, as WebAssembly's memory never shrinks.

import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { memory, oilfilm } from "../lib/engine.js";
import { report, time } from "../lib/timing.js";

/** @type {import("../../dist/oilfilm.js").Contact} */
const BALL = {
  geometry: { kind: "point", rx: 0.0127, ry: 0.0127 },
  ...{ modulus: 230e9, load: 50, u1: 1, u2: 1 },
  lubricant: { viscosity: 0.04, alpha: 20e-9 },
};

const [side, isHardest] = [Number(process.argv[2]), process.argv[3] === "hardest"];
if (side) {
  const surface = oilfilm.gaussianSurface({ rq: 25e-9, correlationLength: 4e-6, nx: side });
  if (isHardest) for (let i = 0; i < side * side; i += 11) surface.heights[i] = NaN;
  /** @type {import("../../dist/oilfilm.js").AnalysisOptions} */
  const options = isHardest ? { form: "roller", cutoff: 250e-6, counterface: "alike" } : {};
  const contact = isHardest ? { ...BALL, u2: 2 } : BALL;
  const milliseconds = time(side > 1000 ? 1 : 5, () =>
    oilfilm.analyseSurface(surface, options, contact),
  );
  const name = `surface: ${side} × ${side}${isHardest ? ", gaps, cut-off, sliding" : ""}`;
  report(name, milliseconds, `${(memory.buffer.byteLength / 1e6).toFixed(0)} MB`);
} else {
  for (const args of [["1000"], ["3162"], ["1000", "hardest"], ["4096", "hardest"]]) {
    execFileSync(process.execPath, [fileURLToPath(import.meta.url), ...args], { stdio: "inherit" });
  }
}
