// Which bearing it is: by its designation, by its type and size, or by its internal geometry.

import { standIn } from "../../../ui/form/conversion.js";
import { is, onlyWhen } from "../../../ui/form/spec.js";
import { designationControl, sizeFinder } from "./designation.js";
import { BEARING_IDENTITY, carryBearing } from "./forms.js";
import { isByInside, isDesignated } from "./request.js";

/** @import { Engine } from "../../../engine/load.js" */
/** @import { BearingType, RollingBearingFilm } from "../../../oilfilm.js" */
/** @import { Field, Group, Lookup, StandIn } from "../../../ui/form/spec.js" */
/** @import { Units } from "../../../ui/format.js" */

/** @type {Record<BearingType, string>} */
export const TYPES = {
  "deep-groove": "Deep-groove ball",
  "angular-contact": "Angular-contact ball",
  cylindrical: "Cylindrical roller",
  tapered: "Tapered roller",
  spherical: "Spherical roller",
};

const BALLS = ["deep-groove", "angular-contact"];
const ROLLERS = ["cylindrical", "tapered", "spherical"];
const ANGLED = ["angular-contact", "tapered", "spherical"];

/**
 * @typedef {"pitchDiameter" | "elementDiameter" | "elements" | "innerConformity" | "outerConformity" | "rollerLength" | "contactAngle" | "shoulderHeight"} PartName
 * @typedef {Pick<Field, "label" | "symbol" | "measure" | "value" | "hint"> & { name: PartName, id: string, types?: string[] }} Part
 */

/** @type {Part[]} The defaults are Lugt's 6204. */
const INSIDE = [
  {
    name: "pitchDiameter",
    id: "pitch-diameter",
    label: "Pitch diameter",
    symbol: "d_m",
    measure: "size",
    value: "33.54 mm",
    hint: "Of the circle through the elements' centres.",
  },
  {
    name: "elementDiameter",
    id: "element-diameter",
    label: "Element diameter",
    symbol: "D_w",
    measure: "size",
    value: "7.94 mm",
    hint: "Of one ball or roller.",
  },
  {
    name: "elements",
    id: "elements",
    label: "Elements",
    symbol: "Z",
    measure: "number",
    value: "8",
    hint: "How many balls or rollers there are in a row.",
  },
  ...["Inner", "Outer"].map(
    (ring) =>
      /** @type {Part} */ ({
        name: `${ring.toLowerCase()}Conformity`,
        id: `${ring.toLowerCase()}-groove`,
        label: `${ring} groove`,
        symbol: `f_${ring[0].toLowerCase()}`,
        measure: "number",
        value: "0.51134",
        types: BALLS,
        hint: "Its radius over the ball's diameter: a little above 0.5.",
      }),
  ),
  {
    name: "rollerLength",
    id: "roller-length",
    label: "Roller length",
    symbol: "l",
    measure: "size",
    value: "8 mm",
    types: ROLLERS,
    hint: "The loaded part, without the chamfers.",
  },
];

/** @type {Part} */
const ANGLE = {
  name: "contactAngle",
  id: "angle",
  label: "Contact angle",
  symbol: "φ",
  measure: "angle",
  value: "0 °",
  hint: "Without load. A deep-groove bearing has none.",
};

/** @type {Part} */
const SHOULDER = {
  name: "shoulderHeight",
  id: "shoulder",
  label: "Shoulder height",
  measure: "size",
  value: "",
  types: BALLS,
  hint: "From the bottom of a groove to its edge.",
};

const ESTIMATED = [...INSIDE, { ...ANGLE, types: ANGLED }, SHOULDER];

/** @type {Field[]} */
const BOUNDARY = [
  {
    key: "bearing-type",
    label: "Type",
    value: "deep-groove",
    path: "bearing.type",
    options: Object.entries(TYPES),
  },
  ...[
    ["bore", "bore", "Bore", "d", "50 mm"],
    ["outside", "outsideDiameter", "Outside diameter", "D", "110 mm"],
    ["width", "width", "Width", "B", "27 mm"],
  ].map(([id, name, label, symbol, value]) => ({
    key: `bearing-${id}`,
    path: `bearing.${name}`,
    measure: /** @type {const} */ ("size"),
    ...{ label, symbol, value },
  })),
];

/** @type {Field} */
const KIND = {
  key: "bearing-kind",
  label: "Kind",
  value: "ball",
  path: "bearing.kind",
  options: [
    ["ball", "Ball"],
    ["roller", "Cylindrical roller"],
  ],
};

/** @param {Engine} engine */
export function sizeGroups(engine) {
  const sizesFor = sizeFinder(engine);
  /** @param {Lookup} value */
  function typeOf(value) {
    if (isByInside(value)) return value(KIND.key) === "ball" ? BALLS[0] : ROLLERS[0];
    if (!isDesignated(value)) return value("bearing-type");
    return sizesFor(value("bearing-designation"))[0].type;
  }
  /** @type {(part: Part, prefix: string) => Field} */
  const field = ({ name, id, types, ...rest }, prefix) => ({
    ...rest,
    key: `${prefix}-${id}`,
    path: `bearing.${name}`,
    when: (value) => types?.includes(typeOf(value)) ?? true,
  });
  const given = [...INSIDE, { ...ANGLE, types: BALLS }].map((part) => field(part, "bearing"));

  /** @type {Group} */
  const size = {
    title: "Bearing",
    fields: [
      {
        key: "bearing-by",
        label: "Known by",
        value: "designation",
        carries: carryBearing(engine, ESTIMATED),
        options: [
          ["designation", "Its designation"],
          ["size", "Type and size"],
          ["inside", "Internal geometry"],
        ],
      },
      {
        key: "bearing-designation",
        label: "Designation",
        value: "6310",
        path: "bearing.designation",
        when: isDesignated,
        control: (report) => designationControl(sizesFor, report),
        hint: "As written on it, such as 6310-2RS1/C3, NU 210 ECP or 22212.",
      },
      ...onlyWhen(is("bearing-by", "size"), BOUNDARY),
      ...onlyWhen(isByInside, [KIND, ...given]),
    ],
  };
  /** @type {Group} */
  const inside = {
    title: "Internal geometry, if you know it",
    fields: onlyWhen(
      (value) => !isByInside(value),
      ESTIMATED.map((part) => ({
        ...field(part, "bearing-known"),
        value: "",
        optional: true,
        impliedBy: BEARING_IDENTITY,
      })),
    ),
  };
  const hasPlay = (/** @type {Lookup} */ value) =>
    !["angular-contact", "tapered"].includes(typeOf(value));
  return { size, inside, hasPlay };
}

/**
 * What the empty fields of the inside count as.
 * @param {RollingBearingFilm} result
 * @param {Units} units
 * @returns {[string, StandIn | undefined][]}
 */
export function insideStandIns({ geometry }, units) {
  return ESTIMATED.map(({ name, measure = "number" }) => {
    const value = geometry.estimated.includes(name) ? geometry[name] : null;
    return [name, value === null ? undefined : standIn(units, value, measure, "estimate")];
  });
}
