// The switches of a real oil, and the effects that they ask the engine for.

import { standIn } from "../../../ui/form/conversion.js";
import { is, onlyWhen, shared } from "../../../ui/form/spec.js";
import { Units, formatList } from "../../../ui/format.js";
import { OIL_HEAT_FIELDS } from "./heat.js";
import { contactWithOil } from "./nominal.js";
import { LIMIT_FIELDS, thinningFields } from "./shear.js";

/** @import { Engine } from "../../../engine/load.js" */
/** @import { Contact, Heat, Note, Shear, Supply } from "../../../oilfilm.js" */
/** @import { Field, Group, Lookup } from "../../../ui/form/spec.js" */
/** @import { Form } from "../../../widget/tool.js" */

/** @typedef {{ heat: Heat | false, shear: Shear | false, supply?: Supply }} RealOil */

export const REAL_OIL_SOURCE =
  "Oilfilm's numerical solution with the energy equation across the film and a shear-thinning oil; starvation after Venner and Lubrecht (2000).";

/** @param {Note} note */
export const isOnGuesses = ({ code }) => code === "constants-guessed";

/** @param {Note} note */
export const isOnOpposedSurfaces = ({ code }) => code === "surfaces-opposed";

export const isHeating = is("heating", "on");
export const isStarving = is("oil-supply", "on");
export const isThinning = is("shear-thinning", "on");
export const isCapped = is("limiting-stress", "on");

/** @type {(key: string, label: string, value: string, hint: string) => Field} */
const effect = (key, label, value, hint) => ({
  key,
  label,
  value,
  hint,
  isSwitch: true,
  options: [
    ["off", "Off"],
    ["on", "On"],
  ],
});

/** @type {Field[]} */
export const SUPPLY_FIELDS = [
  effect("oil-supply", "Limited oil supply", "off", "Off, the inlet is flooded."),
  ...onlyWhen(isStarving, [
    {
      key: "supply-layer",
      label: "Oil that arrives",
      symbol: "h_oil",
      measure: "film",
      value: "300 nm",
      path: "real.supply.oilLayer",
      hint: "The layers on both surfaces together.",
    },
    {
      key: "starvation-exponent",
      label: "Its exponent",
      symbol: "γ",
      measure: "number",
      value: "",
      optional: true,
      path: "real.supply.exponent",
      hint: "For the estimate alone. If empty, 3 for a circle, and more for a wider contact.",
    },
  ]),
];

/**
 * @param {Engine} engine
 * @param {object} parts
 * @param {Field[]} [parts.more] They follow the switches.
 * @param {Field[]} [parts.solids] How the bodies take heat.
 * @param {(value: Lookup) => boolean} [parts.needsLimit] Whether the limit counts without its switch.
 * @returns {Record<"switches" | "constants", Group>}
 */
export function realOilGroups(engine, { more = [], solids = [], needsLimit = () => false }) {
  /** @param {Field[]} fields Properties of the oil, which go where it goes. */
  const ofOil = (fields) => fields.map((field) => ({ ...field, isKept: true }));
  const switches = [
    effect("heating", "Heating", "on", "Shear warms the oil and both surfaces."),
    effect("shear-thinning", "Shear thinning", "on", "Under high stress, oil flows more easily."),
    ...onlyWhen(isThinning, ofOil(thinningFields(engine))),
    ...more,
  ];
  const constants = [
    ...onlyWhen(isHeating, [...ofOil(OIL_HEAT_FIELDS), ...solids]),
    effect(
      "limiting-stress",
      "Limiting stress",
      "off",
      "Cuts the stress off at the oil's strength.",
    ),
    ...onlyWhen((value) => isCapped(value) || needsLimit(value), ofOil(LIMIT_FIELDS)),
  ];
  return {
    switches: shared({ title: "Real oil", outlastsPresets: true, fields: switches }),
    constants: shared({
      title: "Constants of heat and strength",
      folded: true,
      outlastsPresets: true,
      fields: constants,
      standIns: constantStandIns(engine),
    }),
  };
}

/**
 * @param {Engine} engine
 * @param {Form} form
 */
function constantsOf(engine, form) {
  const { lubricant } = /** @type {Contact} */ (form.request("contact"));
  return engine.estimateRealFilm(contactWithOil(lubricant), realOil(form)).constants;
}

/**
 * @param {Engine} engine
 * @returns {Group["standIns"]}
 */
const constantStandIns = (engine) => (values) => {
  const units = new Units(engine, values.system);
  return new Map(
    constantsOf(engine, values).map(({ id, value, measure, origin }) => {
      const taken = standIn(units, value, measure, origin === "guess" ? origin : "the oil's");
      return [id, origin === "given" ? undefined : taken];
    }),
  );
};

/**
 * What the form asks for. Every tool hands this to the engine.
 * @param {Form} form
 * @returns {RealOil}
 */
export function realOil({ request, value }) {
  /** @type {{ heat?: Heat, shear?: Shear, supply?: Supply }} */
  const { heat, shear, supply } = request("real");
  const [first = null, second = null] = heat?.solids ?? [];
  /** @type {Shear} */
  const law = isThinning(value) ? {} : { law: "newtonian" };
  return {
    heat: isHeating(value) && { ...heat, solids: [first, second] },
    shear: isCapped(value) ? { ...shear, ...law, capped: true } : isThinning(value) && { ...shear },
    ...(supply && { supply }),
  };
}

/**
 * For a closed form that knows no other law. None if the oil does not thin by Eyring's.
 * @param {Engine} engine
 * @param {Form} form
 */
export const eyringStressOf = (engine, form) =>
  constantsOf(engine, form).find(({ id }) => id === "shear.eyringStress")?.value;

/** @type {RealOil} */
export const IDEAL_OIL = { heat: false, shear: false };

/** @param {RealOil} oil */
export const isIdeal = ({ heat, shear, supply }) => !heat && !shear && !supply;

/**
 * Such as "heat and shear thinning"; empty for the ideal oil.
 * @param {RealOil} oil
 */
export const effectNames = ({ heat, shear, supply }) =>
  formatList([heat && "heat", shear && "shear thinning", supply && "limited oil"]);

/**
 * The small print of an answer that may be by the solver.
 * @param {boolean} isSolved
 * @param {RealOil} oil
 */
export const sourceLabel = (isSolved, oil) =>
  `${isSolved ? "Solved" : "Estimate"}${isIdeal(oil) ? ", ideal oil" : ""}`;
