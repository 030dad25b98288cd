// Gears at work.

import { steelOf206 } from "../machine/materials.js";

/** @import { Preset } from "../../../ui/form/spec.js" */

const WIND_TURBINE = {
  ...{ "gears-shift1": "", "gears-shift2": "", "gears-roughness": "500 nm" },
  ...{ "oil-grade": "320", "oil-temperature": "65 °C" },
};
const ASSUMED = "The oil and the roughness are assumed.";

/** @type {Preset[]} */
export const PRESETS = [
  {
    name: "Helical gearbox stage",
    note: "Made-up sizes. Λ is below 1 only where contact starts. Try a pinion shift of 0.4, which moves that place.",
    values: {},
  },
  {
    name: "Wind turbine, fast stage",
    note: `The third stage of NREL's 5 MW reference gearbox. ${ASSUMED}`,
    values: {
      ...WIND_TURBINE,
      "gears-module": "14 mm",
      "gears-helix": "10 °",
      "gears-teeth1": "24",
      "gears-teeth2": "95",
      "gears-width": "360 mm",
      "gears-centres": "861 mm",
      "gears-tip1": "380.747 mm",
      "gears-tip2": "1395.376 mm",
      "gears-torque": "40953 N·m",
      "gears-speed": "1165.9 r/min",
    },
  },
  {
    name: "Wind turbine, planet in its ring",
    note: "From the same gearbox, seen from the carrier. The speed, the oil and the roughness are assumed.",
    values: {
      ...WIND_TURBINE,
      "gears-wheel": "internal",
      "gears-module": "45 mm",
      "gears-helix": "0 °",
      "gears-teeth1": "17",
      "gears-teeth2": "56",
      "gears-width": "491 mm",
      "gears-centres": "863 mm",
      "gears-tip1": "905.47 mm",
      "gears-tip2": "2475.118 mm",
      "gears-torque": "298142 N·m",
      "gears-speed": "39.9 r/min",
    },
  },
  {
    name: "FZG type C test gears",
    note: "The speed, the oil and the roughness are assumed.",
    values: {
      "gears-module": "4.5 mm",
      "gears-width": "14 mm",
      "gears-teeth1": "16",
      "gears-teeth2": "24",
      "gears-helix": "0 °",
      "gears-shift1": "0.1817",
      "gears-shift2": "0.1715",
      "gears-torque": "200 N·m",
      "gears-speed": "1000 r/min",
      "gears-roughness": "500 nm",
      "oil-entry": "direct",
      ...steelOf206("gears"),
    },
  },
];
