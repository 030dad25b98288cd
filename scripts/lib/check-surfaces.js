// Lengths are in µm.

import { oilfilm } from "./engine.js";
import { checkFigures } from "./known-figures.js";

/**
 * @typedef {object} Sample
 * @property {string} name
 * @property {Record<string, string>} expected
 * @property {import("../../dist/oilfilm.js").ReadOptions} [options]
 * @property {import("../../dist/oilfilm.js").AnalysisOptions} [analysis]
 */

/** @type {Sample[]} */
const SAMPLES = [
  { name: "dektak-1.csv", expected: { nx: "9600", ny: "1", rq: "4.764" } },
  {
    name: "dektak-1.csv",
    // The instrument's first point, which the file prints as 468.0, lies at 467.97 µm.
    analysis: { xFrom: "467.96 µm", xTo: "733 µm" },
    expected: { Ra: "0.00525", Rq: "0.01143" },
  },
  {
    name: "hfm-1.hfm",
    analysis: { form: "ball" },
    expected: { nx: "9600", ny: "1", width: "4800", rq: "0.906", Rq: "0.138" },
  },
  { name: "matrix-4.txt", expected: { nx: "75", ny: "305", rq: "0.117459" } },
  {
    name: "matrix-3.txt",
    expected: { nx: "256", ny: "256", width: "10.000", length: "10.000", rq: "0.035223" },
  },
  {
    name: "gwyddion-export-german.txt",
    expected: { nx: "3", ny: "4", width: "12.3400", length: "5.6789" },
  },
  {
    name: "csv-2.csv",
    analysis: {},
    expected: { nx: "8", ny: "1", rq: "0.000000000000", Rq: "0.000000000000" },
  },
  {
    name: "xyz-2.txt",
    options: { lateralUnit: "µm", heightUnit: "µm" },
    expected: { nx: "4", ny: "4", missing: "2", rq: "0.49487" },
  },
  {
    name: "sdf-1.sdf",
    expected: { nx: "7", ny: "4", width: "7.000", length: "4.000", rq: "0.013603" },
  },
  {
    name: "sample-land.x3p",
    expected: { nx: "918", ny: "256", dx: "2.58", dy: "2.58", missing: "25292", rq: "34.334" },
  },
  // Its step and heights are in metres.
  { name: "pyramid.x3p", expected: { nx: "5", ny: "5", dx: "1.000e6", rq: "2.26274e6" } },
  {
    name: "sur-2.sur",
    expected: { nx: "563", ny: "484", dx: "3.484", missing: "117", rq: "0.0175179" },
  },
  {
    name: "opd-1.opd",
    expected: { nx: "640", ny: "480", width: "125.909", length: "94.432", rq: "0.00835645" },
  },
  { name: "opdx-3.opdx", expected: { nx: "3001", ny: "1", rq: "0.00530751" } },
  { name: "plu-1.plu", expected: { nx: "768", ny: "576", dx: "1.66", rq: "2.83439" } },
  { name: "metropro-1.dat", expected: { nx: "640", ny: "480", dx: "1.09825", rq: "0.0752882" } },
  {
    name: "al3d-1.al3d",
    analysis: {},
    expected: {
      nx: "200",
      ny: "296",
      dx: "0.438027",
      rq: "7.68827",
      Sa: "0.2302",
      Sq: "0.2898",
      Sz: "2.086",
      Ssk: "-0.005",
      Sku: "3.071",
      Sk: "0.735",
      Spk: "0.302",
      Svk: "0.281",
    },
  },
  {
    name: "bcrf-1.bcrf",
    expected: { nx: "960", ny: "600", width: "1777.4", length: "1110.9", rq: "0.0245602" },
  },
  {
    name: "mitutoyo_2_mock.xlsx",
    analysis: {},
    // Rk is recomputed. The others are the instrument's own.
    expected: {
      nx: "6664",
      dx: "1.5",
      Ra: "3.308",
      Rq: "3.959",
      Rz: "18.485",
      Rp: "8.244",
      Rv: "10.240",
      Rt: "22.233",
      Rsk: "-0.144",
      Rku: "2.463",
      Rk: "10.6",
    },
  },
];

/**
 * @param {(name: string) => Uint8Array} bytesOf
 * @param {Sample} sample
 * @returns {Record<string, number>}
 */
function measure(bytesOf, { name, options, analysis }) {
  const file = oilfilm.readSurface(bytesOf(name), { name, ...options });
  const { nx, ny, missing } = file;
  const [dx, dy, rq] = [file.dx, file.dy, file.rq].map((length) => length * 1e6);
  const figures = { nx, ny, missing, dx, dy, rq, width: nx * dx, length: ny * dy };
  if (!analysis) return figures;
  const parameters = Object.entries(oilfilm.analyseSurface(file, analysis).parameters);
  const inMicrometres = parameters.map(([key, value]) => [
    key,
    /^.(sk|ku)$/.test(key) ? value : value * 1e6,
  ]);
  return { ...figures, ...Object.fromEntries(inMicrometres) };
}

checkFigures("check-surfaces", SAMPLES, measure);
