// A pair of spur gears as their drawing describes them. The defaults are the FZG type C.

/** @import { Field, Group, Preset } from "../../../ui/form/spec.js" */

const GEARS = [
  { name: "Pinion", id: "pinion", n: 1, teeth: "16", shift: "0.1817" },
  { name: "Wheel", id: "wheel", n: 2, teeth: "24", shift: "0.1715" },
];

/** @type {(field: (gear: (typeof GEARS)[number]) => Field) => Field[]} */
const forBoth = (field) => GEARS.map(field);

/** @type {Group} */
export const DUTY = {
  title: "Load and speed",
  fields: [
    {
      key: "gears-torque",
      label: "Torque",
      symbol: "T_1",
      measure: "torque",
      value: "200 N·m",
      path: "gears.torque",
      hint: "On the pinion, usually the smaller gear.",
    },
    {
      key: "gears-speed",
      label: "Speed",
      symbol: "n_1",
      measure: "rotation",
      value: "1000 r/min",
      path: "gears.speed",
      hint: "Of the pinion.",
    },
  ],
};

/** @type {Group} */
export const TEETH = {
  title: "Spur gears",
  fields: [
    {
      key: "gears-module",
      label: "Module",
      symbol: "m",
      measure: "size",
      value: "4.5 mm",
      path: "gears.module",
      hint: "Reference diameter ÷ teeth, or {25.4 mm} ÷ diametral pitch.",
    },
    {
      key: "gears-width",
      label: "Face width",
      symbol: "b",
      measure: "size",
      value: "14 mm",
      path: "gears.width",
      hint: "The width over which the teeth touch.",
    },
    ...forBoth(({ name, id, n, teeth }) => ({
      key: `gears-teeth${n}`,
      label: `${name} teeth`,
      symbol: `z_${n}`,
      measure: "number",
      value: teeth,
      path: `gears.${id}.teeth`,
      hint: n === 1 ? "Of the gear whose torque and speed you gave." : "Of the other gear.",
    })),
    ...forBoth(({ name, id, n, shift }) => ({
      key: `gears-shift${n}`,
      label: `${name} shift`,
      symbol: `x_${n}`,
      measure: "number",
      value: shift,
      path: `gears.${id}.profileShift`,
      hint: "The profile shift, in modules; 0 for standard teeth.",
    })),
    {
      key: "gears-angle",
      label: "Pressure angle",
      symbol: "α_n",
      measure: "angle",
      value: "20 °",
      path: "gears.pressureAngle",
      hint: "Of the basic rack.",
    },
  ],
};

/** @type {Group} */
export const FLANKS = {
  title: "Surfaces",
  fields: [
    {
      key: "gears-roughness",
      label: "Roughness",
      symbol: "R_q",
      measure: "film",
      value: "500 nm",
      optional: true,
      path: "gears.roughness",
      hint: "Of both flanks together: √(Rq₁² + Rq₂²).",
    },
  ],
};

/** @type {Group} */
export const AS_DRAWN = {
  title: "Centres and tips",
  folded: true,
  fields: [
    {
      key: "gears-centres",
      label: "Centre distance",
      symbol: "a",
      measure: "size",
      value: "",
      optional: true,
      path: "gears.centreDistance",
      hint: "If empty, that at which the teeth have no backlash.",
    },
    ...forBoth(({ name, id, n }) => ({
      key: `gears-tip${n}`,
      label: `${name} tip diameter`,
      symbol: `d_a${n}`,
      measure: "size",
      value: "",
      optional: true,
      path: `gears.${id}.tipDiameter`,
      hint: "If empty, m (z + 2 + 2x).",
    })),
  ],
};

/** @type {Preset[]} */
export const PRESETS = [
  {
    name: "FZG type C test gears",
    note: "The speed, the oil and the roughness are assumed.",
    values: {},
  },
  {
    name: "Gearbox stage in ISO VG 220",
    note: "Made-up sizes, with the oil at 70 °C.",
    values: {
      "gears-module": "3 mm",
      "gears-width": "40 mm",
      "gears-teeth1": "23",
      "gears-teeth2": "71",
      "gears-shift1": "0",
      "gears-shift2": "0",
      "gears-torque": "150 N·m",
      "gears-speed": "1450 r/min",
      "oil-entry": "grade",
      "oil-grade": "220",
    },
  },
];
