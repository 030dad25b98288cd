// The oil, and the laws that it follows under pressure.

import { is, onlyWhen, shared } from "../../../ui/form/spec.js";
import { OIL_ENTRY, dataSheetFields, sheetStandIns } from "./data-sheet.js";
import { isNamed, namedFluidFields } from "./named-fluid.js";
import { carryOil } from "./oil-forms.js";

/** @import { Engine } from "../../../engine/load.js" */
/** @import { MeasureId } from "../../../oilfilm.js" */
/** @import { Field, Group } from "../../../ui/form/spec.js" */

const PATH = "contact.lubricant";
const isDirect = is(OIL_ENTRY.key, "direct");

/** @type {(engine: Engine) => Group} */
export const lubricantGroup = (engine) =>
  shared({
    title: "Oil",
    standIns: sheetStandIns(engine),
    fields: onlyWhen(is("pressure-law", "roelands", "barus"), [
      { ...OIL_ENTRY, carries: carryOil(engine) },
      ...dataSheetFields(engine),
      ...namedFluidFields(engine),
      {
        key: "viscosity",
        when: isDirect,
        label: "Viscosity",
        symbol: "η_0",
        measure: "viscosity",
        value: "40 mPa·s",
        path: `${PATH}.viscosity`,
        hint: "Dynamic, at the temperature of the inlet.",
      },
      {
        key: "alpha",
        when: isDirect,
        label: "Pressure coefficient",
        symbol: "α",
        measure: "alpha",
        value: "20 /GPa",
        path: `${PATH}.alpha`,
        hint: "How fast it thickens under pressure; about {20 /GPa} for mineral oil.",
      },
    ]),
  });

/** @type {Field[]} */
const ROELANDS = [
  {
    key: "roelands-pressure",
    label: "Roelands pressure",
    symbol: "p_0",
    measure: "pressure",
    value: "196 MPa",
    path: `${PATH}.roelands.pressure`,
    hint: "{196 MPa} or {198 MPa} in the literature.",
  },
  {
    key: "roelands-term",
    when: isDirect,
    label: "Viscosity is given at",
    value: "inlet",
    options: [
      ["inlet", "The inlet"],
      ["reference", "Another temperature"],
    ],
  },
  ...onlyWhen(
    (value) => isDirect(value) && value("roelands-term") === "reference",
    [
      {
        key: "roelands-reference",
        label: "That temperature",
        symbol: "T_0",
        measure: "temperature",
        value: "40 °C",
        path: `${PATH}.roelands.referenceTemperature`,
        hint: "Where the viscosity above was measured.",
      },
      {
        key: "roelands-inlet",
        label: "Inlet temperature",
        symbol: "T",
        measure: "temperature",
        value: "40 °C",
        path: `${PATH}.roelands.inletTemperature`,
        hint: "α is taken as given at this temperature.",
      },
      {
        key: "roelands-s0",
        label: "Temperature index",
        symbol: "S_0",
        measure: "number",
        value: "",
        path: `${PATH}.roelands.s0`,
        hint: "From a fit to your oil.",
      },
    ],
  ),
];

/** @type {[name: string, label: string, symbol: string, measure: MeasureId, hint: string][]} */
const YASUTOMI = [
  [
    "temperature",
    "Inlet temperature",
    "T",
    "temperature",
    "The constants give η₀ and α at this temperature.",
  ],
  ["glassViscosity", "Glass viscosity", "η_g", "viscosity", "At the glass transition."],
  ["glassTemperature", "Glass temperature", "T_g0", "temperature", "At ambient pressure."],
  ["a1", "Constant", "A_1", "temperatureStep", "Tg = Tg0 + A₁ ln(1 + A₂p)."],
  ["a2", "Constant", "A_2", "perPressure", "In the same equation."],
  ["b1", "Constant", "B_1", "number", "F = 1 − B₁ ln(1 + B₂p)."],
  ["b2", "Constant", "B_2", "perPressure", "In the same equation."],
  ["c1", "Constant", "C_1", "number", "ln(η/ηg) = −2.3 C₁(T − Tg)F / (C₂ + (T − Tg)F)."],
  ["c2", "Constant", "C_2", "temperatureStep", "In the same equation."],
  [
    "glassAlpha",
    "Glass coefficient",
    "α_g",
    "alpha",
    "If empty, the slope at the transition goes on.",
  ],
];

/** @type {Group} */
export const lubricantLawsGroup = shared({
  title: "Oil laws",
  folded: true,
  fields: onlyWhen(
    (value) => !isNamed(value),
    [
      {
        key: "pressure-law",
        label: "Viscosity law",
        value: "roelands",
        path: `${PATH}.pressureLaw`,
        options: [
          ["roelands", "Roelands"],
          ["barus", "Barus"],
          ["yasutomi", "Yasutomi"],
        ],
      },
      {
        key: "alpha-kind",
        label: "α means",
        value: "asymptotic",
        path: `${PATH}.alphaKind`,
        options: [
          ["asymptotic", "α* (Blok)"],
          ["initial", "α₀ (initial slope)"],
        ],
        hint: "Formulas take α as it is; this says how the law is fitted to it.",
      },
      ...onlyWhen(is("pressure-law", "roelands"), ROELANDS),
      ...onlyWhen(
        is("pressure-law", "yasutomi"),
        YASUTOMI.map(([name, label, symbol, measure, hint]) => ({
          key: `yasutomi-${name.replace(/[A-Z]/, (capital) => `-${capital.toLowerCase()}`)}`,
          path: `${PATH}.yasutomi.${name}`,
          value: "",
          optional: name === "glassAlpha",
          label,
          symbol,
          measure,
          hint,
        })),
      ),
      {
        key: "density-law",
        label: "Density law",
        value: "dowson-higginson",
        path: `${PATH}.densityLaw`,
        options: [
          ["dowson-higginson", "Dowson-Higginson"],
          ["murnaghan", "Murnaghan"],
          ["incompressible", "Incompressible"],
        ],
      },
      ...onlyWhen(is("density-law", "murnaghan"), [
        {
          key: "bulk-modulus",
          label: "Bulk modulus",
          symbol: "K_0",
          measure: "modulus",
          value: "",
          path: `${PATH}.murnaghan.bulkModulus`,
          hint: "At ambient pressure.",
        },
        {
          key: "bulk-modulus-slope",
          label: "Its slope",
          symbol: "K′_0",
          measure: "number",
          value: "",
          path: `${PATH}.murnaghan.bulkModulusSlope`,
          hint: "The bulk modulus is K₀ + K′₀p.",
        },
      ]),
    ],
  ),
});
