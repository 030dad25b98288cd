// A pair of gears as their drawing describes them.

import { roughnessFields } from "../../physics/contact/roughness.js";
import { needGroup } from "../grades/form.js";
import { OIL_LAWS, oilGroup } from "../machine/keeping.js";
import { materialAndEffectGroups } from "../machine/materials.js";

/** @import { Engine } from "../../../engine/load.js" */
/** @import { GearPair } from "../../../oilfilm.js" */
/** @import { Field, Group } from "../../../ui/form/spec.js" */
/** @import { Form } from "../../../widget/tool.js" */

const GEARS = [
  { name: "Pinion", id: "pinion", n: 1, teeth: "23" },
  { name: "Wheel", id: "wheel", n: 2, teeth: "71" },
];

/** @type {(field: (gear: (typeof GEARS)[number]) => Field) => Field[]} */
const forBoth = (field) => GEARS.map(field);

/** @type {Group} */
const DUTY = {
  title: "Load and speed",
  fields: [
    {
      key: "gears-torque",
      label: "Torque",
      symbol: "T_1",
      measure: "torque",
      value: "300 N·m",
      path: "gears.torque",
      hint: "On the pinion, usually the smaller gear.",
    },
    {
      key: "gears-speed",
      label: "Speed",
      symbol: "n_1",
      measure: "rotation",
      value: "1450 r/min",
      path: "gears.speed",
      hint: "Of the pinion.",
    },
  ],
};

/** @type {Group} */
const TEETH = {
  title: "Gears",
  fields: [
    {
      key: "gears-wheel",
      label: "Wheel",
      value: "external",
      options: [
        ["external", "External"],
        ["internal", "Internal (a ring)"],
      ],
    },
    {
      key: "gears-module",
      label: "Module",
      symbol: "m",
      measure: "size",
      value: "3 mm",
      path: "gears.module",
      hint: "The normal one, or {25.4 mm} ÷ the normal diametral pitch.",
    },
    {
      key: "gears-width",
      label: "Face width",
      symbol: "b",
      measure: "size",
      value: "40 mm",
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
    {
      key: "gears-helix",
      label: "Helix angle",
      symbol: "β",
      measure: "angle",
      value: "15 °",
      path: "gears.helixAngle",
      hint: "0 for spur gears.",
    },
    ...forBoth(({ name, id, n }) => ({
      key: `gears-shift${n}`,
      label: `${name} shift`,
      symbol: `x_${n}`,
      measure: "number",
      value: "0",
      optional: true,
      path: `gears.${id}.profileShift`,
      hint:
        n === 1
          ? "In modules; 0 for standard teeth. Not needed beside tip diameters and a centre distance."
          : "A positive one thickens the teeth, of a ring too.",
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

/** In any unit and with any decimal mark. */
const isZero = (/** @type {string} */ text) => !/[1-9]/.test(text);

/** @type {(engine: Engine) => Group} */
const flanks = (engine) => ({
  title: "Flanks",
  fields: [
    ...roughnessFields(
      engine,
      {
        key: "gears-roughness",
        label: "Roughness",
        symbol: "R_q",
        measure: "film",
        value: "350 nm",
        optional: true,
        path: "gears.roughness",
        hint: "Of both flanks together: √(Rq₁² + Rq₂²).",
      },
      ["0.3 µm", "1.8 µm"],
    ),
    {
      key: "gears-relief",
      label: "Tip relief",
      symbol: "C_a",
      measure: "film",
      value: "0 µm",
      path: "gears.tipRelief",
      hint: "How much is taken off both gears' flanks at the tip.",
    },
    {
      key: "gears-relief-length",
      label: "Its length",
      symbol: "L_a",
      measure: "size",
      value: "",
      optional: true,
      path: "gears.reliefLength",
      when: (value) => !isZero(value("gears-relief")),
      hint: "Along the path of contact, over which it runs out linearly.",
    },
    {
      key: "gears-friction",
      label: "Friction",
      symbol: "μ",
      measure: "number",
      value: "",
      optional: true,
      path: "gears.friction",
      hint: "The coefficient, for the flash temperature alone.",
    },
  ],
});

/** @type {Group} */
const AS_DRAWN = {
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
      hint: "If empty, the tips stand m (1 + x) proud of the reference circle.",
    })),
  ],
};

/**
 * @param {Engine} engine
 * @returns {Group[]}
 */
export const gearGroups = (engine) => [
  TEETH,
  DUTY,
  oilGroup(engine, "gears", {
    "oil-entry": "grade",
    "oil-grade": "220",
    "oil-temperature": "60 °C",
  }),
  needGroup("gears"),
  flanks(engine),
  AS_DRAWN,
  ...materialAndEffectGroups(engine, "gears", ["Pinion", "Wheel"]),
  OIL_LAWS,
];

/**
 * @param {Form} form
 * @returns {GearPair}
 */
export function gearRequest({ request, value }) {
  /** @type {Pick<GearPair, "lubricant">} */
  const { lubricant } = request("contact");
  /** @type {GearPair} */
  const own = request("gears");
  const wheel = { ...own.wheel, internal: value("gears-wheel") === "internal" };
  return { ...own, wheel, lubricant };
}
