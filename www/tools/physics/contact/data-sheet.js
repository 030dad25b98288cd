// An oil as its data sheet describes it.

import { standIn } from "../../../ui/form/conversion.js";
import { is } from "../../../ui/form/spec.js";
import { Units } from "../../../ui/format.js";
import { sheetOf } from "./temperature.js";

/** @import { Engine } from "../../../engine/load.js" */
/** @import { MeasureId } from "../../../oilfilm.js" */
/** @import { Field, Group, StandIn } from "../../../ui/form/spec.js" */

const PATH = "contact.lubricant.dataSheet";

/** What tells one oil from another. */
export const OIL_IDENTITY = [
  ...["oil-entry", "oil-grade", "oil-nu40", "oil-nu100", "oil-family", "oil-fluid", "viscosity"],
  ...["oil-eta1", "oil-eta2", "oil-eta3"],
];

/** @type {Field} */
export const OIL_ENTRY = {
  key: "oil-entry",
  label: "Known by",
  value: "direct",
  options: [
    ["direct", "Viscosity and α"],
    ["grade", "ISO grade"],
    ["sheet", "Data sheet"],
    ["points", "Three viscosities"],
    ["fluid", "Named fluid"],
  ],
  hint: "For an oil such as VG 220, choose “ISO grade”.",
};

/** @param {string[]} entries */
const given = (...entries) => is(OIL_ENTRY.key, ...entries);

export const hasDataSheet = given("grade", "sheet", "points");

/** @type {Field[]} */
const POINTS = [
  ["20 °C", "190 mPa·s"],
  ["40 °C", "59 mPa·s"],
  ["100 °C", "7.1 mPa·s"],
].flatMap(([temperature, viscosity], i) => [
  {
    key: `oil-t${i + 1}`,
    label: `Temperature ${i + 1}`,
    symbol: `T_${i + 1}`,
    measure: "temperature",
    value: temperature,
    path: `${PATH}.points[${i}].temperature`,
    when: given("points"),
  },
  {
    key: `oil-eta${i + 1}`,
    label: "Viscosity there",
    symbol: `η_${i + 1}`,
    measure: "viscosity",
    value: viscosity,
    path: `${PATH}.points[${i}].viscosity`,
    when: given("points"),
    hint: i === 2 ? "Dynamic. Vogel's law is fitted through the three." : undefined,
  },
]);

/** @type {(engine: Engine) => Field[]} */
export const dataSheetFields = (engine) => [
  {
    key: "oil-grade",
    label: "Grade",
    value: "68",
    path: `${PATH}.grade`,
    when: given("grade"),
    options: engine.isoGrades().map((grade) => [String(grade), `ISO VG ${grade}`]),
  },
  {
    key: "oil-index",
    label: "Viscosity index",
    symbol: "VI",
    measure: "number",
    value: "",
    optional: true,
    impliedBy: OIL_IDENTITY,
    path: `${PATH}.viscosityIndex`,
    when: given("grade"),
    hint: "From the data sheet. Higher means less thinning with heat.",
  },
  {
    key: "oil-nu40",
    label: "At 40 °C",
    symbol: "ν_40",
    measure: "kinematicViscosity",
    value: "68 mm²/s",
    path: `${PATH}.nu40`,
    when: given("sheet"),
    hint: "Kinematic viscosity, as the data sheet gives it.",
  },
  {
    key: "oil-nu100",
    label: "At 100 °C",
    symbol: "ν_100",
    measure: "kinematicViscosity",
    value: "8.7 mm²/s",
    path: `${PATH}.nu100`,
    when: given("sheet"),
    hint: "The same, hot.",
  },
  ...POINTS,
  {
    key: "oil-temperature",
    label: "Temperature",
    symbol: "T",
    measure: "temperature",
    value: "70 °C",
    impliedBy: OIL_IDENTITY,
    path: `${PATH}.temperature`,
    when: hasDataSheet,
    hint: "Of the surfaces at the inlet, often above the sump's.",
  },
  {
    key: "oil-family",
    label: "Base oil",
    value: "mineral",
    path: `${PATH}.family`,
    when: hasDataSheet,
    options: [
      ["mineral", "Mineral"],
      ["pao", "PAO (synthetic)"],
      ["pag", "PAG (polyglycol)"],
      ["ester", "Ester (give α)"],
      ["other", "Other (give α)"],
    ],
    isOpen: true,
    hint: "Unless you give α below, it is estimated from this, with about 20 % uncertainty in the film.",
  },
  {
    key: "oil-density",
    label: "Density",
    symbol: "ρ_15",
    measure: "density",
    value: "",
    optional: true,
    impliedBy: OIL_IDENTITY,
    path: `${PATH}.density15`,
    when: hasDataSheet,
    hint: "At 15 °C (59 °F), from the data sheet.",
  },
  {
    key: "oil-alpha",
    label: "Measured",
    symbol: "α",
    measure: "alpha",
    value: "",
    optional: true,
    impliedBy: OIL_IDENTITY,
    path: `${PATH}.alpha`,
    when: hasDataSheet,
    hint: "If you have it, in place of the estimate.",
  },
  {
    key: "oil-alpha-temperature",
    label: "α was measured at",
    measure: "temperature",
    value: "40 °C",
    impliedBy: OIL_IDENTITY,
    path: `${PATH}.alphaTemperature`,
    when: (value) => hasDataSheet(value) && value("oil-alpha") !== "",
    hint: "From there, α falls with heat as the base oil's does.",
  },
];

/** A data sheet's density is for this temperature. */
export const DENSITY_TEMPERATURE = "15 °C";

/**
 * @param {Engine} engine
 * @returns {Group["standIns"]}
 */
export const sheetStandIns = (engine) => (values) => {
  const sheet = hasDataSheet(values.value) && sheetOf(values.request("contact"));
  if (!sheet) return new Map();
  const units = new Units(engine, values.system);
  const { viscosityIndex, density } = engine.oil({ ...sheet, temperature: DENSITY_TEMPERATURE });
  /** @type {(key: string, value: number | null, measure: MeasureId) => StandIn | undefined} */
  const guess = (key, value, measure) =>
    value !== null && values.value(key) === ""
      ? standIn(units, value, measure, "guess")
      : undefined;
  return new Map([
    ["lubricant.dataSheet.viscosityIndex", guess("oil-index", viscosityIndex, "number")],
    ["lubricant.dataSheet.density15", guess("oil-density", density, "density")],
  ]);
};
