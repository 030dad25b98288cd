// The same oil, given another way.

import { Units } from "../../../ui/format.js";
import { DENSITY_TEMPERATURE, hasDataSheet } from "./data-sheet.js";
import { FLUID_TEMPERATURE } from "./named-fluid.js";
import { contactWithOil } from "./nominal.js";
import { sheetOf } from "./temperature.js";

/** @import { Engine } from "../../../engine/load.js" */
/** @import { Contact, DataSheet, FluidAt, KnownViscosity } from "../../../oilfilm.js" */
/** @import { Values } from "../../../state/inputs.js" */
/** @import { Carried, Field } from "../../../ui/form/spec.js" */
/** @import { FieldValues } from "../../../ui/form/values.js" */
/** @import { Form } from "../../../widget/tool.js" */

const DIGITS = 5;
const INLET = "heat-temperature";
const [WARM, HOT] = [313.15, 373.15];
/** Vogel's law is ill-conditioned through points that lie closer, in K. */
const LEAST_SPACING = 5;

/**
 * @param {Engine} engine
 * @returns {Field["carries"]}
 */
export const carryOil = (engine) => (choice, values) => {
  const units = new Units(engine, values.system);
  /** @type {Contact} */
  const contact = values.request("contact");
  const sheet = sheetOf(contact);
  if (choice === "direct") return sheet && asNumbers(units, values, contact.lubricant, sheet);
  // No named fluid is this oil, so only its temperature goes along.
  if (choice === "fluid")
    return sheet && { values: {}, implied: { [FLUID_TEMPERATURE]: String(sheet.temperature) } };

  const source = sheet ?? sheetThrough(engine, values);
  const { alpha, ...oil } = engine.oil(source);
  const temperature = String(source.temperature);
  const isImplied = values.implied().some(({ key }) => key === "oil-alpha");
  /** @type {Values} */
  const implied = {};
  // The example's α is nobody's measurement, and a grade has its own.
  const isExample = !sheet && choice === "grade" && values.isDefault("alpha");
  if (isImplied || !(hasDataSheet(values.value) || isExample)) {
    implied["oil-alpha"] = units.write(alpha, "alpha", DIGITS);
    implied["oil-alpha-temperature"] = temperature;
  }
  if ("fluid" in source) {
    const { density } = engine.oil({ ...source, temperature: DENSITY_TEMPERATURE });
    implied["oil-density"] = units.write(density, "density", DIGITS);
  }
  const given = { "oil-temperature": temperature };
  if (choice === "points") return { values: { ...given, ...asPoints(units, source) }, implied };
  if (choice === "sheet") {
    const [nu40, nu100] = [oil.nu40, oil.nu100].map((nu) =>
      units.write(nu, "kinematicViscosity", DIGITS),
    );
    return { values: { ...given, "oil-nu40": nu40, "oil-nu100": nu100 }, implied };
  }

  const distance = (/** @type {number} */ grade) => Math.abs(Math.log((1e6 * oil.nu40) / grade));
  const [grade] = engine.isoGrades().sort((a, b) => distance(a) - distance(b));
  const index = sheet && oil.viscosityIndex?.toFixed(1);
  // The index of a data sheet stays for its other grades, as the advice on grades assumes.
  if (index && "fluid" in source) implied["oil-index"] = index;
  // An oil that had no temperature gets the one at which this grade has its viscosity.
  if (!sheet && !statedTemperature(values)) {
    const { gradeTemperature } = engine.likeOil(knownViscosity(engine, values));
    implied["oil-temperature"] = units.write(gradeTemperature, "temperature", DIGITS);
  }
  return { values: { ...given, "oil-grade": String(grade), "oil-index": index }, implied };
};

/**
 * With the constants that its data told, which would otherwise be guessed.
 * @param {Units} units
 * @param {FieldValues} values
 * @param {Contact["lubricant"]} lubricant
 * @param {DataSheet | FluidAt} sheet
 * @returns {Carried}
 */
function asNumbers(units, values, lubricant, sheet) {
  const { viscosity, alpha } = units.engine.oil(sheet);
  const { law, constants } = units.engine.estimateRealFilm(contactWithOil(lubricant));
  const implied = constants.flatMap(({ id, value, measure, origin }) => {
    const key = values.fields().find(({ path }) => path === `real.${id}`)?.key;
    const isDue = key && key !== INLET && origin === "oil" && values.value(key) === "";
    return isDue ? [[key, units.write(value, measure, DIGITS)]] : [];
  });
  if (law !== "eyring" && values.value("thinning-law") === "usual")
    implied.push(["thinning-law", law]);
  return {
    values: {
      viscosity: units.write(viscosity, "viscosity", DIGITS),
      alpha: units.write(alpha, "alpha", DIGITS),
      "roelands-term": undefined,
      // It is the machine's, and holds for another oil too.
      [INLET]: String(sheet.temperature),
    },
    implied: Object.fromEntries(implied),
  };
}

/**
 * At 40 and 100 °C, and at its own temperature, so that the fitted law is exact there.
 * @param {Units} units
 * @param {DataSheet | FluidAt} sheet
 */
function asPoints(units, sheet) {
  const own = units.read(sheet.temperature, "temperature");
  const others = [WARM, HOT, WARM - 20].filter((one) => Math.abs(one - own) >= LEAST_SPACING);
  const temperatures = [own, others[0], others[1]].sort((a, b) => a - b);
  const points = temperatures.flatMap((temperature, i) => {
    const { viscosity } = units.engine.oil({ ...sheet, temperature });
    return [
      [`oil-t${i + 1}`, units.write(temperature, "temperature", DIGITS)],
      [`oil-eta${i + 1}`, units.write(viscosity, "viscosity", DIGITS)],
    ];
  });
  return Object.fromEntries(points);
}

/** @param {Form} form The temperature of an oil that is given by its viscosity, if it has one. */
function statedTemperature({ request }) {
  /** @type {[{ temperature?: string }, { heat?: { temperature?: string } }]} */
  const [need, real] = [request("need"), request("real")];
  /** @type {{ lubricant: { roelands?: { inletTemperature?: string } } }} */
  const { lubricant } = request("contact");
  return lubricant.roelands?.inletTemperature ?? need.temperature ?? real.heat?.temperature;
}

/**
 * @param {Engine} engine
 * @param {Form} form
 * @returns {KnownViscosity}
 */
function knownViscosity(engine, form) {
  const { lubricant } = /** @type {Contact} */ (form.request("contact"));
  const family = form.value("oil-family");
  return {
    viscosity: engine.parameters(contactWithOil(lubricant)).viscosity,
    temperature: statedTemperature(form) ?? form.value("oil-temperature"),
    family: family === "pao" || family === "pag" ? family : "mineral",
    density15: form.value("oil-density") || undefined,
  };
}

/**
 * The data sheet of a usual oil with the viscosity and α that are given.
 * @param {Engine} engine
 * @param {Form} form
 * @returns {DataSheet}
 */
export function sheetThrough(engine, form) {
  const known = knownViscosity(engine, form);
  const { temperature, family, density15 } = known;
  const { nu40, nu100 } = engine.likeOil(known);
  const alpha = form.value("alpha");
  return { nu40, nu100, temperature, family, density15, alpha, alphaTemperature: temperature };
}
