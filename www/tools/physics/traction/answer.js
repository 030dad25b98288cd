// The friction, what it means, and the numbers behind it.

import { html, patch } from "../../../ui/dom.js";
import { formatNumber } from "../../../ui/format.js";
import { noteWarnings } from "../../../ui/notes.js";
import { aside, facts, tile } from "../../../ui/parts.js";
import { table } from "../../../ui/table.js";
import { LAW_NAMES, isLimited } from "./form.js";

/** @import { Noted, Traction, TractionOptions } from "../../../oilfilm.js" */
/** @import { Units } from "../../../ui/format.js" */
/** @import { Context } from "../../../widget/tool.js" */

const LIST = new Intl.ListFormat("en-GB");

/** @param {TractionOptions} options */
function caveat(options) {
  const { law, thermal, elastic } = options;
  const guesses = [
    law === "eyring" && "the Eyring stress",
    (law === "carreau" || law === "habchi") && `the ${LAW_NAMES[law]} constants`,
    isLimited(options) && "the limiting stress",
    thermal && "the oil's conductivity",
    thermal && "its temperature coefficient",
    elastic && "the shear modulus",
    "the viscosity at the Hertz pressure",
  ].filter((guess) => typeof guess === "string");
  return `Friction is far less certain than film thickness. This answer rests on guesses, unless you have measured them: ${LIST.format(guesses)}.`;
}

/**
 * @param {Context} context
 * @param {Noted<Traction>} result
 * @param {TractionOptions} options
 */
export function showAnswer({ headline, summary, units }, result, options) {
  const { friction, power, force, temperatureRise, film, slidingSpeed } = result;
  patch(
    headline,
    tile("Friction μ", formatNumber(friction, 2), options.law && LAW_NAMES[options.law]),
    tile("Power loss", units.show(power, "power"), "From sliding"),
    tile(
      "Film heating",
      units.show(temperatureRise, "temperatureStep"),
      options.thermal ? "Rise at mid-film" : "Turned off",
    ),
  );
  const meaning = `Sliding at ${units.show(slidingSpeed, "speed")} over ${units.show(film, "film")} of oil takes a force of ${units.show(force, "force")}.`;
  patch(
    summary,
    slidingSpeed > 0 && html("p", {}, meaning),
    ...noteWarnings(result.codedNotes, units),
    aside(caveat(options)),
  );
}

/** @param {Traction} result */
export function lawTable({ laws, masterCurve }) {
  const show = (/** @type {number} */ friction) => formatNumber(friction, 2);
  return table(
    "The friction coefficient by each shear law",
    ["Law", "Unheated", "Heated"],
    [
      ...laws.map(({ law, isothermal, thermal }) => [
        LAW_NAMES[law],
        show(isothermal),
        show(thermal),
      ]),
      ["Jacod's curve", show(masterCurve), "–"],
    ],
  );
}

/**
 * @param {Traction} result
 * @param {Units} units
 */
export function filmFacts(result, units) {
  return facts([
    ["Slide-roll ratio", "", formatNumber(result.slideRollRatio)],
    ["Shear rate", "", `${formatNumber(result.shearRate)}\u00a0/s`],
    ["Mean shear stress", "τ", units.show(result.meanStress, "pressure")],
    ["Hertz pressure", "p_H", units.show(result.maxPressure, "pressure")],
    ["Viscosity there", "η", units.show(result.maxViscosity, "viscosity")],
    ["Deborah number", "D", formatNumber(result.deborah, 2)],
  ]);
}
