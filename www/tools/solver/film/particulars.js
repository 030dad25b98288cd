// The numbers under the pictures of a solution.

import { formatNumber } from "../../../ui/format.js";
import { facts } from "../../../ui/parts.js";
import { percent } from "../../physics/contact/doubt-words.js";

/** @import { Solution } from "../../../oilfilm.js" */
/** @import { Units } from "../../../ui/format.js" */
/** @import { Details } from "./plots.js" */

/** @type {Record<Details["minimumPlace"], string>} */
const PLACES = { centre: "at the centre", exit: "at the exit", "side-lobe": "in the side lobes" };

/**
 * @param {Solution} solution
 * @param {Details} details
 * @param {Units} units
 */
export function particulars({ grids, loadResidual, meniscus }, details, units) {
  const { minimumX, minimumY, across, spikePressure } = details;
  const size = Math.hypot(minimumX, minimumY);
  const [x, y] = [minimumX, Math.abs(minimumY)].map((at) => units.show(at, "size", size));
  return facts([
    ["Thinnest film", "", PLACES[details.minimumPlace]],
    ["Its place", across ? "x, y" : "x", across ? `${x}, ${minimumY ? "±" : ""}${y}` : x],
    meniscus !== null && [
      "Meniscus, upstream",
      "",
      `${units.show(meniscus.distance, "size")} (${formatNumber(meniscus.relativeDistance)}\u00a0a)`,
    ],
    ["Peak pressure", "", units.show(details.maxPressure, "pressure")],
    ["Spike (grid-dependent)", "", spikePressure ? units.show(spikePressure, "pressure") : "none"],
    ["Load residual", "", formatNumber(loadResidual, 1)],
    ["Grids", "", grids.map(({ nx, ny }) => (across ? `${nx}×${ny}` : nx)).join(", ")],
  ]);
}

/**
 * @param {Solution} solution
 * @param {Units} units
 */
export function heatFacts(
  { temperatures, temperatureRise, temperatureRiseError, powerLoss },
  units,
) {
  if (!temperatures) return false;
  const [inlet, film, first, second] = [
    temperatures.inlet,
    temperatures.film,
    ...temperatures.surfaces,
  ].map((t) => units.show(t, "temperature"));
  const error = temperatureRiseError ? ` ±${percent(temperatureRiseError)}` : "";
  return facts([
    ["At the inlet", "", inlet],
    ["Hottest oil", "", film],
    [
      "Its rise, with numerical error",
      "",
      `${units.show(temperatureRise, "temperatureStep")}${error}`,
    ],
    ["Hottest on surface 1", "", first],
    ["Hottest on surface 2", "", second],
    ["Power lost, with rolling", "", units.show(powerLoss, "power")],
  ]);
}
