// The numbers of a mesh, and of one place on its path.

import { formatNumber } from "../../../ui/format.js";
import { formatLambda } from "../../../ui/lambda.js";
import { facts } from "../../../ui/parts.js";

/** @import { GearPairFilm } from "../../../oilfilm.js" */
/** @import { Units } from "../../../ui/format.js" */

/**
 * @param {GearPairFilm} result
 * @param {Units} units
 */
export function meshFacts({ mesh, normalLoad, path }, units) {
  const size = (/** @type {number} */ value) => units.show(value, "size", value, 4);
  const isHelical = mesh.overlapRatio > 0;
  return facts([
    ["Tooth force", "F", units.show(normalLoad, "force")],
    ["Highest load per length", "w", units.show(Math.max(...path.loadPerLength), "lineLoad")],
    ["Fastest sliding", "", units.show(Math.max(...path.slidingSpeed), "speed")],
    ["Highest flash", "", units.show(Math.max(...path.flashTemperature), "temperatureStep")],
    ["Contact ratio", "ε_α", formatNumber(mesh.contactRatio)],
    isHelical && ["Overlap ratio", "ε_β", formatNumber(mesh.overlapRatio)],
    isHelical && ["Contact lines", "L", units.range(mesh.contactLines, "size")],
    ["Path of contact", "", size(mesh.pathLength)],
    ["Centre distance", "a", size(mesh.centreDistance)],
    ["Tip diameters", "d_a", mesh.tipDiameters.map(size).join(", ")],
  ]);
}

/**
 * What happens at the calculated point that is nearest to a place.
 * @param {GearPairFilm} result
 * @param {number} place The distance from A.
 * @param {Units} units
 */
export function placeText({ path, mesh }, place, units) {
  const distances = path.position.map((position) => Math.abs(position - place));
  const at = distances.indexOf(Math.min(...distances));
  if (distances[at] > mesh.pathLength / 50) return "There, the tip relief leaves next to no load.";
  const numbers = [
    `film ${units.show(path.minimum[at], "film")}`,
    path.lambda && `Λ\u00a0${formatLambda(path.lambda[at])}`,
    units.show(path.maxPressure[at], "pressure"),
    `flash ${units.show(path.flashTemperature[at], "temperatureStep")}`,
  ];
  return `There: ${numbers.filter(Boolean).join(", ")}.`;
}
