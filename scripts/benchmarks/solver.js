// With BESIDE set to the dist/ of another build, it also times the two by turns.

import { loadEngine, memory, oilfilm } from "../lib/engine.js";
import { median, report, time } from "../lib/timing.js";

/**
 * A contact with Moes' numbers, with the oil of Sperka's Table A2.
 * @param {number} m
 * @param {number} l
 * @param {number} d Rx/Ry, or 0 for a line.
 * @returns {import("../../dist/oilfilm.js").Contact}
 */
function contact(m, l, d) {
  const isLine = d === 0;
  const [rx, modulus, viscosity, alpha] = [0.0125, 226e9, 0.04, 22e-9];
  const twoU = (l / (alpha * modulus)) ** 4;
  const speed = (twoU * modulus * rx) / (2 * viscosity);
  return {
    geometry: isLine ? { kind: "line", rx, length: rx } : { kind: "point", rx, ry: rx / d },
    load: m * twoU ** (isLine ? 0.5 : 0.75) * modulus * rx * rx,
    ...{ modulus, u1: speed, u2: speed, lubricant: { viscosity, alpha, alphaKind: "initial" } },
  };
}

/** @type {(m: number, l: number, d: number) => string} */
const named = (m, l, d) => `${d === 0 ? "line" : `D ${d}`}, M ${m}, L ${l}`;

/**
 * @param {number} m
 * @param {number} l
 * @param {number} d
 * @param {import("../../dist/oilfilm.js").SolveOptions} [options]
 */
function measure(m, l, d, options) {
  const run = () => oilfilm.solve(contact(m, l, d), options);
  const { grids, centralError, minimumError } = run();
  const { nx, ny, nodes } = grids.slice(-1)[0];
  const error = (100 * Math.max(centralError ?? NaN, minimumError ?? NaN)).toFixed(1);
  const megabytes = Math.round(memory.buffer.byteLength / 1e6);
  report(
    `solve: ${named(m, l, d)}${options?.grid ? ", fixed grid" : ""}`,
    time(m > 1000 || options?.grid ? 1 : 9, run),
    `${nx} × ${ny}, ${nodes} nodes, ±${error} %, memory so far ${megabytes} MB`,
  );
}

/** @param {string} folder */
async function compare(folder) {
  const engines = [oilfilm, await loadEngine(folder)];
  for (const m of [20, 50, 100, 200, 500, 1000]) {
    for (const l of [5, 10, 20]) {
      const solve = engines.map((engine) => () => engine.solve(contact(m, l, 1)));
      const turns = Array.from({ length: 7 }, () => solve.map((job) => time(1, job)));
      const [own, other] = [0, 1].map((i) => median(turns.map((turn) => turn[i])));
      const gain = (other / own).toFixed(1);
      report(`solve: ${named(m, l, 1)}`, own, `beside ${other.toFixed(0)} ms: ${gain} times`);
    }
  }
}

/**
 * A drag that takes the speed over a decade in 60 frames.
 * @param {number} m At its middle.
 */
function drag(m) {
  const base = contact(m, 10, 1);
  /** @type {import("../../dist/oilfilm.js").WarmStart | undefined} */
  let start;
  const times = Array.from({ length: 60 }, (_, i) => {
    const [speed, began] = [Number(base.u1) * 10 ** (i / 60 - 0.5), performance.now()];
    start = oilfilm.follow({ ...base, u1: speed, u2: speed }, start)?.start;
    return performance.now() - began;
  });
  report(
    `follow: ${named(m, 10, 1)}`,
    median(times),
    `slowest ${Math.max(...times).toFixed(0)} ms`,
  );
}

if (process.env.BESIDE) await compare(process.env.BESIDE);
for (const m of [20, 200, 1000]) measure(m, 10, 0);
for (const m of [20, 200, 1000]) measure(m, 10, 1);
for (const m of [20, 200, 1000, 5000]) drag(m);
for (const d of [0, 0.05, 1, 5]) {
  for (const [m, l] of [
    [5000, 10],
    [20_000, 10],
    [20_000, 3],
  ]) {
    measure(m, l, d, { tolerance: 0.02 });
  }
}
for (const grid of [128, 256, 512, 1024]) measure(200, 10, 1, { grid });
