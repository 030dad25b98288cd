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

measure("gear flank, 1.2 GPa", roller(4000, 5, 3));
measure("roller, 2.4 GPa", roller(16_000, 1.2, 0.8));
measure("roller, nearly flooded", roller(4000, 5, 3), { ...REAL, supply: { oilLayer: "740 nm" } });
measure("ball, SRR 0.5", ball(50, 2.5, 1.5));
measure("ball, SRR 1.5", ball(50, 8.75, 1.25));
measure("ball at 30 m/s", ball(50, 33, 27));
measure("ball, starved", ball(50, 2.5, 1.5), { ...REAL, supply: { oilLayer: "400 nm" } });
measure("ball, SRR 0.5, explained", ball(50, 2.5, 1.5), { ...REAL, explain: {} });
measure("ball, 2 GPa", ball(600, 2.5, 1.5));
measure("ball, 2.5 GPa at 0.5 m/s", ball(1200, 0.55, 0.45));
report(
  "subsurfaceStress: ball",
  time(5, () => oilfilm.subsurfaceStress(ball(50, 1, 1))),
);
