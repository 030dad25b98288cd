// Worked examples, most of them from the papers.

/** @import { Preset } from "../../../ui/form/spec.js" */

/** @param {string} speed */
const rolling = (speed) => ({ u1: speed, u2: speed });

/**
 * @param {number} n
 * @param {number} gigapascals
 * @param {number} poisson
 */
const material = (n, gigapascals, poisson) => ({
  [`material${n}`]: "custom",
  [`e${n}`]: `${gigapascals} GPa`,
  [`poisson${n}`]: String(poisson),
});

/** @type {Preset[]} */
const WHEELER = [
  [120, 2],
  [800, 0.5],
  [800, 2],
  [800, 10],
  [2500, 2],
].map(([load, speed], index) => ({
  name: `Wheeler case ${index + 1}: ${load} N, ${speed} m/s`,
  note: "Wheeler et al. (2016), Table 1. They give no roughness.",
  values: {
    radius1: "80 mm",
    load: `${load} N`,
    ...rolling(`${speed} m/s`),
    viscosity: "8 mPa·s",
    alpha: "20 /GPa",
    roughness: "",
  },
}));

/** @type {Preset[]} */
export const SPERKA_RIGS = [
  ["glass", "26 N"],
  ["glass", "112 N"],
  ["sapphire", "63 N"],
].map(([disc, load]) => ({
  name: `Sperka's rig: ${disc}, ${load}`,
  note: "Sperka et al. (2018): TOTM at 30 °C, measured from 0.1 to 1.2 m/s. The roughness is the ball's.",
  values: {
    ...material(1, 206, 0.3),
    material2: disc,
    load,
    ...rolling("0.5 m/s"),
    viscosity: "151.7 mPa·s",
    alpha: "21.5 /GPa",
    roughness: "3 nm",
  },
}));

/** @type {Preset[]} */
export const GYIMAH_RIGS = [
  ["SAE 30", "205 mPa·s"],
  ["SAE 30 + PTFE", "255 mPa·s"],
].map(([oil, viscosity]) => ({
  name: `Gyimah's rig: ${oil}`,
  note: "Gyimah et al., Tables 1 and 2. They give no α: 20/GPa is assumed.",
  values: {
    ...material(1, 210, 0.28),
    ...material(2, 76, 0.25),
    load: "2 N",
    ...rolling("0.189 m/s"),
    viscosity,
    alpha: "20 /GPa",
    roughness: "6.1 nm",
  },
}));

/** @type {Preset[]} */
export const CONTACT_PRESETS = [
  { name: "Steel ball on a steel flat", values: {} },
  {
    name: "Pair of steel rollers",
    note: "Greenwood (2020), §1.1, where classical theory (Martin) gives a mere 0.03 µm. The roughness is assumed.",
    values: {
      kind: "line",
      radius1: "40 mm",
      shape2: "round",
      radius2: "40 mm",
      length: "10 mm",
      load: "5 kN",
      ...rolling("2 m/s"),
      viscosity: "70 mPa·s",
      roughness: "300 nm",
    },
  },
  { name: "Steel ball, sliding by 10 %", values: { u1: "1.05 m/s", u2: "0.95 m/s" } },
  {
    name: "Fast, hot ball",
    note: "At this speed and sliding, heat takes much of the film.",
    values: { load: "200 N", u1: "25 m/s", u2: "15 m/s" },
  },
  ...WHEELER,
  ...SPERKA_RIGS,
  ...GYIMAH_RIGS,
];
