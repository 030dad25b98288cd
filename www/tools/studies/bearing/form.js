// What a rolling bearing carries, and how it is mounted and lubricated.

import { standIn } from "../../../ui/form/conversion.js";
import { is, onlyWhen } from "../../../ui/form/spec.js";
import { surfacesGroup } from "../../physics/contact/groups.js";
import { roughnessFields } from "../../physics/contact/roughness.js";
import { needGroup } from "../grades/form.js";
import { OIL_LAWS, kept, oilGroup } from "../machine/keeping.js";
import { materialAndEffectGroups } from "../machine/materials.js";
import { BEARING_IDENTITY, carryLoad } from "./forms.js";
import { isByInside, isDesignated, isGreased } from "./request.js";
import { insideStandIns, sizeGroups } from "./size.js";

/** @import { Engine } from "../../../engine/load.js" */
/** @import { RollingBearingFilm } from "../../../oilfilm.js" */
/** @import { Field, Group, Lookup } from "../../../ui/form/spec.js" */
/** @import { Context } from "../../../widget/tool.js" */

const isOnRings = is("bearing-load-on", "bearing");

/** @type {Group} */
const DUTY = {
  title: "Load and speed",
  fields: [
    {
      key: "bearing-load",
      label: "Radial load",
      symbol: "F_r",
      measure: "force",
      value: "5 kN",
      path: "bearing.radialLoad",
      when: isOnRings,
    },
    {
      key: "bearing-axial-load",
      label: "Axial load",
      symbol: "F_a",
      measure: "force",
      value: "1 kN",
      optional: true,
      path: "bearing.axialLoad",
      when: isOnRings,
    },
    {
      key: "bearing-element-load",
      label: "Element load",
      symbol: "Q",
      measure: "force",
      orMeasure: "lineLoad",
      value: "185 N",
      path: "bearing.elementLoad",
      when: is("bearing-load-on", "element"),
      hint: "On the most loaded ball or roller.",
    },
    {
      key: "bearing-speed",
      label: "Shaft speed",
      symbol: "n_i",
      measure: "rotation",
      value: "1500 r/min",
      path: "bearing.innerSpeed",
      hint: "Of the inner ring.",
    },
  ],
};

/** @type {Field[]} */
const GREASE = [
  {
    key: "bearing-lubrication",
    label: "Runs in",
    value: "oil",
    options: [
      ["oil", "Oil"],
      ["grease", "Grease"],
    ],
    hint: (value) => (isGreased(value) ? "Give its base oil above." : ""),
  },
  {
    key: "bearing-oil-layer",
    label: "Oil that arrives",
    symbol: "h_oil",
    measure: "film",
    value: "",
    optional: true,
    path: "bearing.supply.oilLayer",
    when: isGreased,
    hint: "The layers on element and raceway together. Less starves the contact more.",
  },
];

/** @type {Field} */
const RACEWAYS = {
  key: "bearing-roughness",
  label: "Roughness",
  symbol: "R_q",
  measure: "film",
  value: "",
  optional: true,
  path: "bearing.roughness",
  impliedBy: BEARING_IDENTITY,
  when: (value) => !isByInside(value),
  hint: "Of element and raceway together: √(Rq₁² + Rq₂²).",
};

/**
 * @param {Engine} engine
 * @param {(value: Lookup) => boolean} hasPlay Whether the type has a clearance.
 * @returns {Group}
 */
const mounting = (engine, hasPlay) => ({
  title: "Mounting",
  folded: true,
  fields: [
    ...onlyWhen(
      (value) => isOnRings(value) && hasPlay(value),
      [
        {
          key: "bearing-clearance",
          label: "Clearance",
          value: "normal",
          path: "bearing.clearance",
          omit: "given",
          impliedBy: BEARING_IDENTITY,
          when: (value) => !isDesignated(value),
          options: [
            ["normal", "Normal"],
            ["C3", "C3"],
            ["zero", "Zero"],
            ["given", "Other…"],
          ],
          hint: "With clearance, fewer elements share the load.",
        },
        {
          key: "bearing-play",
          label: "Running clearance",
          symbol: "s",
          measure: "film",
          value: "",
          optional: true,
          impliedBy: BEARING_IDENTITY,
          path: "bearing.clearance",
          when: (value) => isDesignated(value) || value("bearing-clearance") === "given",
          hint: "Radial. If empty, the low end of its class, since fits and heat use some up. Below zero it is a preload.",
        },
      ],
    ),
    {
      key: "bearing-outer-speed",
      label: "Outer ring speed",
      symbol: "n_o",
      measure: "rotation",
      value: "0 r/min",
      path: "bearing.outerSpeed",
      hint: "Negative if it turns against the shaft.",
    },
    {
      key: "bearing-load-on",
      label: "Load known on",
      value: "bearing",
      carries: carryLoad(engine),
      options: [
        ["bearing", "The bearing"],
        ["element", "One element"],
      ],
    },
  ],
});

const NEED = needGroup("bearing", {
  key: "bearing-least-kappa",
  label: "Required viscosity ratio",
  symbol: "κ",
  measure: "number",
  value: "1",
  optional: true,
  path: "need.kappa",
  hint: "Most designs aim at 1 to 4.",
});

/** @param {Lookup} value */
const keptWithOil = (value) => (isByInside(value) ? "The roughness goes with it." : "");

/**
 * @param {Engine} engine
 * @returns {Group[]}
 */
export function bearingGroups(engine) {
  const { size, inside, hasPlay } = sizeGroups(engine);
  const [oil, surfaces] = [
    oilGroup(engine, "bearing", { "oil-entry": "grade" }, keptWithOil),
    kept(surfacesGroup(engine)),
  ];
  return [
    size,
    DUTY,
    { ...oil, fields: [...oil.fields, ...GREASE] },
    NEED,
    { ...surfaces, fields: onlyWhen(isByInside, surfaces.fields) },
    { title: "Raceways", fields: roughnessFields(engine, RACEWAYS, ["50 nm", "300 nm"]) },
    inside,
    mounting(engine, hasPlay),
    ...materialAndEffectGroups(engine, "bearing", ["Balls or rollers", "Rings"]),
    OIL_LAWS,
  ];
}

/**
 * Shows in the form what its empty fields count as.
 * @param {Context} context
 * @param {RollingBearingFilm} result
 */
export function showEstimates({ units, value, showStandIns }, result) {
  const { geometry, sharing, starvation } = result;
  /** @type {(key: string, film: number | null | undefined, origin: "typical" | "guess") => ReturnType<typeof standIn> | undefined} */
  const unless = (key, film, origin) =>
    value(key) === "" && typeof film === "number"
      ? standIn(units, film, "film", origin)
      : undefined;
  showStandIns(
    new Map([
      ...insideStandIns(result, units),
      [
        "roughness",
        isByInside(value) ? undefined : unless(RACEWAYS.key, geometry.roughness, "typical"),
      ],
      ["clearance", unless("bearing-play", sharing.clearance, "typical")],
      ["supply.oilLayer", unless("bearing-oil-layer", starvation?.oilLayer, "guess")],
    ]),
  );
}
