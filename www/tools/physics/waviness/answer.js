// What is left of the feature, what it costs in pressure, and the numbers behind both.

import { html, patch } from "../../../ui/dom.js";
import { formatNumber } from "../../../ui/format.js";
import { beforeHeat } from "../../../ui/lambda.js";
import { facts, tile } from "../../../ui/parts.js";
import { table } from "../../../ui/table.js";
import { isHeated } from "../contact/doubts.js";

/** @import { Noted, Waviness } from "../../../oilfilm.js" */
/** @import { Units } from "../../../ui/format.js" */
/** @import { Context } from "../../../widget/tool.js" */

const RHEOLOGIES = {
  "no-flow": "Compression only",
  newtonian: "Newtonian",
  "shear-limited": "Shear-limited",
};

/** @param {number} ratio */
const percent = (ratio) => `${(100 * ratio).toFixed(ratio < 0.1 ? 1 : 0)}\u00a0%`;

/** @param {number} speedRatio */
function motion(speedRatio) {
  if (speedRatio === 1) return "In pure rolling";
  if (speedRatio === 0) return "On a stationary surface";
  return `On a surface at ${formatNumber(speedRatio)} times the mean speed`;
}

/**
 * @param {Context} context
 * @param {Noted<Waviness>} answer
 */
export function showAnswer({ engine, request, headline, summary, units, value, warn }, answer) {
  const { amplitude, remaining, speedRatio, minFilm, smoothFilm, smoothPressure } = answer;
  const isHot = isHeated(engine.doubts(request("contact")));
  const shape = value("waviness-shape");
  const film = (/** @type {number} */ height) => units.show(height, "film");
  const pressure = (/** @type {number} */ stress) => units.show(stress, "pressure");
  patch(
    headline,
    tile("Amplitude left", percent(remaining), film(remaining * amplitude)),
    tile("Pressure ripple", pressure(answer.pressureRipple), `on ${pressure(smoothPressure)}`),
    tile("Thinnest film", film(minFilm), isHot ? beforeHeat() : `smooth: ${film(smoothFilm)}`),
  );
  const meaning = `${motion(speedRatio)}, the ${shape} of ${film(amplitude)} is at most ${film(remaining * amplitude)} inside the contact. The price is a pressure of ${units.range([answer.minPressure, answer.maxPressure], "pressure")}.`;
  patch(summary, html("p", {}, meaning));
  warn(answer.codedNotes);
}

/**
 * @param {Waviness} answer
 * @param {Units} units
 */
export function numbers(answer, units) {
  const { elasticity, nabla, reduction, carriedWavelength, steadyForms } = answer;
  const rows = steadyForms.map(({ rheology, flowNumber, remaining, pressureRipple }) => [
    RHEOLOGIES[rheology],
    percent(remaining),
    units.show(pressureRipple, "pressure"),
    formatNumber(flowNumber),
  ]);
  const stretched = units.show(carriedWavelength, "featureSize");
  return [
    facts([
      ["Compressibility", "C", formatNumber(answer.compressibility)],
      elasticity !== null && ["Elasticity", "A", formatNumber(elasticity)],
      nabla !== null && ["Wavelength number", "∇", formatNumber(nabla)],
      reduction !== null && ["Fitted reduction", "r", formatNumber(reduction)],
      carriedWavelength !== null && ["Wavelength in the oil", "λ′", stretched],
    ]),
    rows.length > 0 &&
      table(
        "The part that moves with the surface, for each behaviour of the oil",
        ["Part with the surface", "Left", "Ripple", "Q"],
        rows,
      ),
  ];
}
