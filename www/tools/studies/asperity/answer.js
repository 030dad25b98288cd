// The film under the tip, what it means, and the numbers behind it.

import { html, patch } from "../../../ui/dom.js";
import { formatNumber } from "../../../ui/format.js";
import { equation } from "../../../ui/math.js";
import { beforeHeat } from "../../../ui/lambda.js";
import { noteTexts } from "../../../ui/notes.js";
import { aside, facts, tile } from "../../../ui/parts.js";
import { table } from "../../../ui/table.js";
import { SHAPES, isSharp } from "./form.js";

/** @import { Asperity, AsperityFilm, BumpPressure, LocalLimit, Noted } from "../../../oilfilm.js" */
/** @import { Child } from "../../../ui/dom.js" */
/** @import { Units } from "../../../ui/format.js" */
/** @import { Context } from "../../../widget/tool.js" */
/** @import { Around } from "./form.js" */

/**
 * @param {AsperityFilm} result
 * @param {Around} around
 * @param {Units} units
 */
function meaning({ film, flattening, isLifted, undeformedGap }, around, units) {
  const show = (/** @type {number} */ length) => units.show(length, "film");
  const rigid =
    undeformedGap > 0
      ? `clear the other surface by ${show(undeformedGap)}`
      : "touch the other surface";
  const start = `In a film of ${show(around.film)} at ${units.show(around.pressure, "pressure")}, a rigid peak would ${rigid}.`;
  return isLifted
    ? `${start} As it slides, this one flattens by ${show(flattening)} and rides on ${show(film)} of oil.`
    : `${start} So does this one: no oil lifts it.`;
}

/**
 * @param {Context} context
 * @param {Asperity} asperity
 * @param {Around} around
 * @param {Noted<AsperityFilm>} result
 */
export function showAnswer({ headline, summary, units, warn }, asperity, around, result) {
  const share = `${formatNumber((100 * result.film) / around.film)}\u00a0% of the film`;
  const flat = `over a width of ${units.show(2 * result.halfWidth, "size")}`;
  patch(
    headline,
    tile("Tip film", units.show(result.film, "film"), around.isHeated ? beforeHeat() : share),
    tile("Flattening", units.show(result.flattening, "film"), flat),
    tile(
      "Pressure rise",
      units.show(result.maxPressure, "pressure"),
      isSharp(asperity.shape) ? "mean on the flat" : "at the tip",
    ),
  );
  patch(summary, html("p", {}, meaning(result, around, units)));
  warn([...around.notes, ...result.codedNotes]);
}

/**
 * @param {AsperityFilm[]} results In the order of `SHAPES`.
 * @param {Units} units
 */
export function shapeTable(results, units) {
  const rows = results.map(({ film, flattening, meanPressure }, i) => [
    SHAPES[i][1],
    units.show(film, "film"),
    units.show(flattening, "film"),
    units.show(meanPressure, "pressure"),
  ]);
  const printed = units.show(results.at(-1)?.printedConeFilm, "film");
  return [
    table("The film under each shape", ["Shape", "Film", "Flattening", "Mean pressure"], rows),
    aside(
      `With the constant that Sloetjes (2006) prints, the cone's film would be ${printed}. See the equations.`,
    ),
  ];
}

/**
 * @param {AsperityFilm} result
 * @param {Around} around
 * @param {Units} units
 */
export function contactFacts(result, around, units) {
  return facts([
    ["Half-width", "a", units.show(result.halfWidth, "size")],
    result.loadPerLength === null
      ? ["Load", "F", units.show(result.load, "force")]
      : ["Load on 1 m of ridge", "w", units.show(result.loadPerLength, "force")],
    ["Mean pressure rise", "", units.show(result.meanPressure, "pressure")],
    ["Surrounding pressure", "p_0", units.show(around.pressure, "pressure")],
    ["With the rise at the tip", "", units.show(result.totalPressure, "pressure")],
    ["Local viscosity", "η", units.show(result.localViscosity, "viscosity")],
    ["Local coefficient", "α*", units.show(result.localAlpha, "alpha")],
  ]);
}

/**
 * @param {Asperity} asperity
 * @param {AsperityFilm} result
 */
export function regimeFacts(asperity, { local }) {
  if (!local) return [aside("Only a tip that is flattened and slides has a regime.")];
  /** @type {(name: string, limit: LocalLimit) => Child[]} */
  const row = (name, { condition, holds }) => [name, equation(condition), holds ? "yes" : "no"];
  return [
    facts([
      ["Regime", "", local.regime],
      ["Load number", "M", formatNumber(local.M)],
      ["Material number", "L", formatNumber(local.L)],
    ]),
    table(
      "The limits of the model",
      ["Limit", "Condition", "Met"],
      [row("Elastic", local.elastic), row("Piezoviscous", local.piezoviscous)],
    ),
    aside(
      "It needs both conditions, and a tip that does not yield. ",
      isSharp(asperity.shape) &&
        "Sloetjes (2006) has no limits for sharp tips: these are for a round one with the same flat and flattening.",
    ),
  ];
}

/**
 * @param {Noted<AsperityFilm>} result
 * @param {Units} units
 */
export function eyringFacts({ eyring, partNotes }, units) {
  if (!eyring)
    return [
      aside(
        "This estimate needs a round tip that slides, in an oil that thins by Eyring's law and has a finite viscosity.",
      ),
    ];
  return [
    aside(
      "The film above is for a Newtonian oil. This is a flooded ridge of the same radius, in an Eyring oil that keeps its local viscosity. Compare its films with each other: Sloetjes (2006) has no formula with both shear thinning and the rise of viscosity under the tip.",
    ),
    facts([
      ["Film", "h_0", units.show(eyring.film, "film")],
      ["Without thinning, same load", "h_N", units.show(eyring.newtonianFilm, "film")],
      ["Limit of strong thinning", "h_E", units.show(eyring.eyringFilm, "film")],
      ["Load number", "M", formatNumber(eyring.M)],
    ]),
    ...noteTexts(partNotes.eyring ?? [], units).map((text) => aside(text)),
  ];
}

/**
 * @param {BumpPressure} bump
 * @param {Units} units
 */
export function bumpFacts({ pressureRise, radius }, units) {
  return [
    aside(
      "A smooth ridge of your peak's height and the bump wavelength, which the oil flattens completely. The rise does not depend on the surrounding pressure.",
    ),
    facts([
      ["Pressure rise", "Δp", units.show(pressureRise, "pressure")],
      ["Tip radius", "β", units.show(radius, "size")],
    ]),
  ];
}
