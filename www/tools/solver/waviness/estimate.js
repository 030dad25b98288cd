// The estimate: what is left of the feature, what it costs in pressure, and the numbers behind both.

import { formatNumber } from "../../../ui/format.js";
import { beforeHeat } from "../../../ui/lambda.js";
import { facts, tile } from "../../../ui/parts.js";
import { table } from "../../../ui/table.js";

/** @import { Waviness } from "../../../oilfilm.js" */
/** @import { Units } from "../../../ui/format.js" */

const RHEOLOGIES = {
  "no-flow": "Compression only",
  newtonian: "Newtonian",
  "shear-limited": "Shear-limited",
};

/** @param {number} ratio */
export const percent = (ratio) => `${(100 * ratio).toFixed(ratio < 0.1 ? 1 : 0)}\u00a0%`;

/** @param {number} speedRatio */
function motion(speedRatio) {
  if (speedRatio === 1) return "In pure rolling";
  if (speedRatio === 0) return "On a stationary surface";
  return `On a surface at ${formatNumber(speedRatio)} times the mean speed`;
}

/**
 * @param {Waviness} answer
 * @param {Units} units
 * @param {boolean} isHot
 */
export function estimatedTiles(answer, units, isHot) {
  const { remaining, minFilm, smoothMinimum, smoothPressure } = answer;
  const film = (/** @type {number} */ height) => units.show(height, "film");
  const pressure = (/** @type {number} */ stress) => units.show(stress, "pressure");
  return [
    tile("Amplitude left", percent(remaining), "estimate"),
    tile("Pressure ripple", pressure(answer.pressureRipple), `on ${pressure(smoothPressure)}`),
    tile("Thinnest film", film(minFilm), isHot ? beforeHeat() : `from ${film(smoothMinimum)}`),
  ];
}

/**
 * @param {Waviness} answer
 * @param {Units} units
 * @param {string} shape
 */
export function estimatedMeaning(answer, units, shape) {
  const [before, after] = [1, answer.remaining].map((share) =>
    units.show(share * answer.amplitude, "film"),
  );
  const pressures = units.range([answer.minPressure, answer.maxPressure], "pressure");
  return `${motion(answer.speedRatio)}, the estimate leaves at most ${after} of the ${shape}'s ${before} inside the contact, at a pressure of ${pressures}.`;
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
