import { memory, oilfilm } from "../lib/engine.js";
import { median, report, time } from "../lib/timing.js";

/** @import { Contact, SimulateOptions } from "../../dist/oilfilm.js" */

const OIL = { modulus: "226 GPa", lubricant: { viscosity: "40 mPa·s", alpha: "20 /GPa" } };
const REAL = { heat: {}, shear: {} };

/** @type {(load: number, u1: number, u2: number) => Contact} */
const roller = (load, u1, u2) => ({
  ...OIL,
  geometry: { kind: "line", rx: 0.01, length: 0.01 },
  load,
  u1,
  u2,
});
/** @type {(load: number, u1: number, u2: number) => Contact} */
const ball = (load, u1, u2) => ({
  ...OIL,
  geometry: { kind: "point", rx: 0.0127, ry: 0.0127 },
  load,
  u1,
  u2,
});

/**
 * @param {string} name
 * @param {Contact} contact
 * @param {SimulateOptions} options
 */
function measure(name, contact, options = REAL) {
  /** @type {number[]} */
  const firsts = [];
  const run = () => {
    const [start, known] = [performance.now(), firsts.length];
    return oilfilm.simulate(contact, options, () => (firsts[known] ??= performance.now() - start));
  };
  const { grids, toleranceMet } = run();
  const [whole, { nx, ny }] = [time(5, run), grids.slice(-1)[0]];
  const megabytes = Math.round(memory.buffer.byteLength / 1e6);
  const more = `first ${median(firsts).toPrecision(2)} ms, ${nx} × ${ny}, memory so far ${megabytes} MB`;
  report(`simulate: ${name}`, whole, toleranceMet ? more : `${more}, TOLERANCE MISSED`);
}

/**
 * Seeded balls over the ranges of the validation, each once.
 * @param {number} count
 */
function measureMachineBalls(count) {
  let seed = 7;
  const random = () => (seed = (seed * 16807) % 2147483647) / 2147483647;
  /** @type {(low: number, high: number) => number} */
  const between = (low, high) => low * (high / low) ** random();
  const times = Array.from({ length: count }, (_, index) => {
    const [rx, speed, ratio] = [
      between(0.003, 0.03),
      between(0.3, 30),
      index % 4 && 1.5 * random(),
    ];
    /** @type {Contact} */
    const light = {
      ...ball(20, speed * (1 + ratio / 2), speed * (1 - ratio / 2)),
      geometry: { kind: "point", rx, ry: rx },
      lubricant: { viscosity: between(0.005, 0.2), alpha: 12e-9 + 14e-9 * random() },
    };
    const load = 20 * ((0.4e9 + 2.1e9 * random()) / oilfilm.hertz(light).maxPressure) ** 3;
    const start = performance.now();
    oilfilm.simulate({ ...light, load }, REAL);
    return performance.now() - start;
  });
  const quick = times.filter((time) => time <= 2000).length;
  const more = `${quick} within 2 s, slowest ${Math.round(Math.max(...times))} ms`;
  const megabytes = Math.round(memory.buffer.byteLength / 1e6);
  report(`simulate: ${count} machine balls`, median(times), `${more}, memory ${megabytes} MB`);
}

measure("gear flank, 1.2 GPa", roller(4000, 5, 3));
measure("roller, 2.4 GPa", roller(16_000, 1.2, 0.8));
measure("roller, nearly flooded", roller(4000, 5, 3), { ...REAL, supply: { oilLayer: "740 nm" } });
measure("ball, SRR 0.5", ball(50, 2.5, 1.5));
measure("ball, SRR 1.5", ball(50, 8.75, 1.25));
measure("ball at 30 m/s", ball(50, 33, 27));
measure("ball, starved", ball(50, 2.5, 1.5), { ...REAL, supply: { oilLayer: "400 nm" } });
measure("ball, SRR 0.5, explained", ball(50, 2.5, 1.5), { ...REAL, explain: {} });
measure("ball, 2.1 GPa", ball(600, 2.5, 1.5));
measure("ball, 2.6 GPa at 0.5 m/s", ball(1200, 0.55, 0.45));
measureMachineBalls(60);
report(
  "subsurfaceStress: ball",
  time(5, () => oilfilm.subsurfaceStress(ball(50, 1, 1))),
);
