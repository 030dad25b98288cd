import { memory, oilfilm } from "../lib/engine.js";
import { report, time } from "../lib/timing.js";

/**
 * A contact with Moes' numbers, with the oil of Sperka's Table A2.
 * @param {number} m
 * @param {number} l
 * @param {boolean} isLine
 * @returns {import("../../dist/oilfilm.js").Contact}
 */
function contact(m, l, isLine) {
  const [rx, modulus, viscosity, alpha] = [0.0125, 226e9, 0.04, 22e-9];
  const twoU = (l / (alpha * modulus)) ** 4;
  const speed = (twoU * modulus * rx) / (2 * viscosity);
  return {
    geometry: isLine ? { kind: "line", rx, length: rx } : { kind: "point", rx, ry: rx },
    load: m * twoU ** (isLine ? 0.5 : 0.75) * modulus * rx * rx,
    ...{ modulus, u1: speed, u2: speed, lubricant: { viscosity, alpha, alphaKind: "initial" } },
  };
}

/**
 * @param {number} m
 * @param {number} l
 * @param {{ isLine?: boolean, grid?: number }} [options]
 */
function measure(m, l, { isLine = false, grid } = {}) {
  const run = () => oilfilm.solve(contact(m, l, isLine), { grid });
  const { nx, ny, nodes } = run().grids.slice(-1)[0];
  const name = `solve: ${isLine ? "line" : "circle"}, M ${m}, L ${l}${grid ? ", fixed grid" : ""}`;
  const megabytes = Math.round(memory.buffer.byteLength / 1e6);
  report(name, time(5, run), `${nx} × ${ny}, ${nodes} nodes, memory so far ${megabytes} MB`);
}

measure(20, 10);
measure(200, 10);
for (const m of [20, 200, 1000]) measure(m, 10, { isLine: true });
measure(1000, 5);
measure(1000, 25);
for (const grid of [128, 256, 512, 1024]) measure(200, 10, { grid });
