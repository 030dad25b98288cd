// Bearings at work.

import { steelOf206 } from "../machine/materials.js";

/** @import { Preset } from "../../../ui/form/spec.js" */

const LUGT = {
  "bearing-by": "inside",
  "bearing-load": "296 N",
  "bearing-axial-load": "",
  "bearing-speed": "10000 r/min",
  "oil-entry": "direct",
  ...steelOf206("bearing"),
};
const ASSUMED = "The ball count, the outer groove and the roughness are assumed.";

/** @type {Preset[]} */
export const PRESETS = [
  {
    name: "6310 in a pump",
    note: "Made-up duty. Drag the temperature to see where VG 68 stops being enough.",
    values: {},
  },
  {
    name: "6205, greased, in a motor",
    note: "Made-up duty. Grease starves the contact, and the film decays.",
    values: {
      "bearing-designation": "6205-2Z/C3",
      "bearing-load": "600 N",
      "bearing-axial-load": "150 N",
      "bearing-speed": "2950 r/min",
      "bearing-lubrication": "grease",
      "oil-grade": "100",
    },
  },
  {
    name: "30208 in a gearbox",
    note: "Made-up duty. A tapered bearing needs its axial load.",
    values: {
      "bearing-designation": "30208",
      "bearing-load": "8 kN",
      "bearing-axial-load": "3.5 kN",
      "bearing-speed": "1000 r/min",
      "oil-grade": "220",
    },
  },
  {
    name: "22220 on a slow conveyor",
    note: "Made-up duty. A slow bearing needs a very thick oil.",
    values: {
      "bearing-designation": "22220",
      "bearing-load": "50 kN",
      "bearing-axial-load": "5 kN",
      "bearing-speed": "60 r/min",
      "oil-grade": "220",
      "oil-temperature": "45 °C",
    },
  },
  {
    name: "6204 by its internal geometry",
    note: `Lugt (2013), §9.3.1, with another oil. ${ASSUMED}`,
    values: LUGT,
  },
  {
    name: "6204 with Lugt's oil",
    note: `Lugt (2013), §9.3.1: a central film of 0.665 µm on the inner ring, by Nijenbanning's formula, which leaves out heat and compression. ${ASSUMED}`,
    values: { ...LUGT, viscosity: "26.7 mPa·s", alpha: "16 /GPa" },
  },
];
