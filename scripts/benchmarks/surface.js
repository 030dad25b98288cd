// Each size runs in a process of its own, as WebAssembly's memory never shrinks.

import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { memory, oilfilm } from "../lib/engine.js";
import { report, time } from "../lib/timing.js";

const TILE = 256;
/** @type {import("../../dist/oilfilm.js").Contact} */
const BALL = {
  geometry: { kind: "point", rx: 0.0127, ry: 0.0127 },
  ...{ modulus: 230e9, load: 50, u1: 1, u2: 1 },
  lubricant: { viscosity: 0.04, alpha: 20e-9 },
};

/**
 * A text file that repeats one small tile, so that writing it takes little of the engine's memory.
 * @param {number} side
 * @param {string} form
 */
function textFile(side, form) {
  const tile = oilfilm.gaussianSurface({ rq: 25e-9, correlationLength: 4e-6, nx: TILE }).heights;
  const heights = Array.from(tile, (z) => (z * 1e9).toFixed(4));
  const size = `# Width: ${side} µm\n# Height: ${side} µm\n# Value units: nm\n`;
  const rows = Array.from({ length: side }, (_, y) => {
    const row = Array.from({ length: side }, (_, x) => heights[(y % TILE) * TILE + (x % TILE)]);
    const lines = form === "matrix" ? [row.join("\t")] : row.map((z, x) => `${x}.0,${y}.0,${z}`);
    return Buffer.from(`${lines.join("\n")}\n`);
  });
  return Buffer.concat([Buffer.from(form === "matrix" ? size : "x (µm),y (µm),z (nm)\n"), ...rows]);
}

const [side, kind] = [Number(process.argv[2]), process.argv[3]];
const isHardest = kind === "hardest";
const megabytes = () => `${(memory.buffer.byteLength / 1e6).toFixed(0)} MB`;
if (kind === "matrix" || kind === "xyz") {
  const bytes = textFile(side, kind);
  const job = () => oilfilm.analyseSurface(oilfilm.readSurface(bytes), {}, BALL);
  const start = performance.now();
  job();
  const [first, used] = [performance.now() - start, megabytes()];
  const name = `surface: ${side} × ${side} ${kind}, read and analysed`;
  const more = `${used}, from a file of ${(bytes.length / 1e6).toFixed(0)} MB`;
  report(name, side > 1000 ? first : time(5, job), more);
} else if (side) {
  const surface = oilfilm.gaussianSurface({ rq: 25e-9, correlationLength: 4e-6, nx: side });
  if (isHardest) for (let i = 0; i < side * side; i += 11) surface.heights[i] = NaN;
  /** @type {import("../../dist/oilfilm.js").AnalysisOptions} */
  const options = isHardest ? { form: "roller", cutoff: 250e-6, counterface: "alike" } : {};
  const contact = isHardest ? { ...BALL, u2: 2 } : BALL;
  const milliseconds = time(side > 1000 ? 1 : 5, () =>
    oilfilm.analyseSurface(surface, options, contact),
  );
  const name = `surface: ${side} × ${side}${isHardest ? ", gaps, cut-off, sliding" : ""}`;
  report(name, milliseconds, megabytes());
} else {
  const analyses = [["1000"], ["3162"], ["1000", "hardest"], ["4096", "hardest"]];
  const sides = ["1000", "3162", "4096"];
  const readings = ["matrix", "xyz"].flatMap((form) => sides.map((side) => [side, form]));
  for (const args of [...analyses, ...readings]) {
    execFileSync(process.execPath, [fileURLToPath(import.meta.url), ...args], { stdio: "inherit" });
  }
}
