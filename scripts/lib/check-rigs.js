// Films are in nm, speeds in mm/s and temperatures in °C.

import { oilfilm } from "./engine.js";
import { checkFigures } from "./known-figures.js";

/** @typedef {{ name: string, expected: Record<string, string>, sweep?: number }} Sample */

const CALIBRATION = "slim-calibration.txt";
/** @type {import("../../dist/oilfilm.js").ColourOptions} */
const CIRCLE = { centre: [365, 528], radius: 150, pixelSize: 1e-6 };

/** @type {Sample[]} */
const SAMPLES = [
  {
    name: "ehd-one-sweep.txt",
    sweep: 0,
    expected: {
      rows: "21",
      celsius: "100",
      first: "4.1",
      last: "115.9",
      slowest: "19.9",
      fastest: "1999.8",
    },
  },
  { name: "ehd-two-temperatures.txt", expected: { steps: "7", film: "2" } },
  {
    name: "ehd-two-temperatures.txt",
    sweep: 0,
    expected: { rows: "21", celsius: "40", load: "20", first: "24.4", last: "540.2" },
  },
  {
    name: "ehd-two-temperatures.txt",
    sweep: 1,
    expected: { rows: "21", celsius: "101", load: "20", first: "4.8", last: "123.6" },
  },
  { name: "mtm-timed.txt", expected: { timed: "1" } },
  { name: "etm-traction.txt", expected: { traction: "500" } },
  { name: CALIBRATION, expected: { first: "-10", last: "164" } },
  { name: "slim-zero.bmp", expected: { mean: "6", mismatch: "77" } },
  { name: "slim-worn.bmp", expected: { mean: "59", mismatch: "37" } },
];

/** @param {Float64Array} films */
const ends = (films) => ({ first: 1e9 * films[0], last: 1e9 * films[films.length - 1] });

/**
 * @param {(name: string) => Uint8Array} bytesOf
 * @param {Sample} sample
 * @returns {Record<string, number>}
 */
function measure(bytesOf, { name, sweep }) {
  const bytes = bytesOf(name);
  if (name === CALIBRATION) return ends(oilfilm.readCalibration(bytes).film);
  if (name.endsWith(".bmp")) {
    const table = oilfilm.readCalibration(bytesOf(CALIBRATION));
    const { mean, mismatch } = oilfilm.analyseColours(bytes, table, CIRCLE);
    return { mean: 1e9 * mean, mismatch };
  }
  if (sweep === undefined) {
    const kinds = oilfilm.readRigFile(bytes).steps.map(({ kind }) => kind);
    const counts = kinds.map((kind) => [kind, kinds.filter((other) => other === kind).length]);
    return { steps: kinds.length, ...Object.fromEntries(counts) };
  }
  const { speed, central, temperature, load } = oilfilm.readMeasurements(bytes).sweeps[sweep];
  return {
    rows: speed.length,
    celsius: (temperature ?? NaN) - 273.15,
    load: load ?? NaN,
    slowest: 1e3 * Math.min(...speed),
    fastest: 1e3 * Math.max(...speed),
    ...ends(central ?? new Float64Array()),
  };
}

checkFigures("check-rigs", SAMPLES, measure);
