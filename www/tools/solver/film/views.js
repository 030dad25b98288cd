// The ways to look into a contact, and the plots of each.

import { beyondCore } from "../../../engine/load.js";
import { heatPlots } from "./heat-plots.js";
import { filmMap, fringeMap, pressureMap, relativeFilmMap } from "./plots.js";
import { profilePlot } from "./profile.js";
import { STRESS_VIEW } from "./subsurface.js";

/** @import { HeatFields } from "../../../oilfilm.js" */
/** @import { Plot } from "../../../ui/chart/plot.js" */
/** @import { Field } from "../../../ui/form/spec.js" */
/** @import { Context } from "../../../widget/tool.js" */
/** @import { Picture, Pinned } from "./profile.js" */

/** @type {[string, string][]} */
const OF_ANY_CONTACT = [
  ["temperature", "Temperature"],
  ["stress", "Stress"],
];

/** @type {Field} */
export const INSIDE_VIEW = {
  key: "inside",
  label: "View",
  value: "film",
  options: [
    ["film", "Film"],
    ["pressure", "Pressure"],
    ["along", "Along"],
    ["across", "Across"],
    ["fringes", "Fringes"],
    ...OF_ANY_CONTACT,
  ],
};

/** @type {[string, string][]} */
export const LINE_OPTIONS = [["film", "Profiles"], ...OF_ANY_CONTACT];

/** @type {Field} */
export const WAVELENGTH_VIEW = {
  key: "inside-wavelength",
  label: "Wavelength",
  value: "600",
  range: { min: 400, max: 700, step: 5, describe: (nanometres) => `${nanometres} nm` },
  when: (value) => value(INSIDE_VIEW.key) === "fringes" && value("kind") === "point",
};

export const INSIDE_VIEWS = [INSIDE_VIEW, WAVELENGTH_VIEW, STRESS_VIEW];

/**
 * The profile comes last. Where a view's own data are lacking, those of the film stand in.
 * @param {Context} context
 * @param {Picture} picture
 * @param {{ pinned?: Pinned, heat?: HeatFields | null, isRelative?: boolean }} [options]
 * @returns {Plot[]}
 */
export function viewPlots({ engine, value }, picture, { pinned, heat, isRelative } = {}) {
  const { central, meniscus = null, details } = picture;
  const view = value(INSIDE_VIEW.key);
  if (view === "temperature" && heat) return heatPlots(details, heat);
  const isAlone = !details.across || view === "along" || view === "across";
  const direction = view === "across" && details.across ? "across" : "along";
  const profile = profilePlot(picture, direction, { pinned, isAlone });
  if (isAlone) return [profile];
  if (view === "pressure") return [pressureMap(details), profile];
  const optics = view === "fringes" && beyondCore(engine);
  if (optics) return [fringeMap(optics, details, `${value(WAVELENGTH_VIEW.key)} nm`), profile];
  const map = filmMap(details, central, meniscus);
  return [isRelative ? relativeFilmMap(map, central) : map, profile];
}

/**
 * A plot within the axes of an earlier one.
 * @param {Plot} plot
 * @param {Plot | undefined} earlier
 * @returns {Plot}
 */
export function heldTo(plot, earlier) {
  if (!earlier || plot.title !== earlier.title) return plot;
  const { x, y, second, equalAspect } = earlier;
  const ends = (/** @type {ArrayLike<number>} */ nodes = []) => ({
    min: nodes[0],
    max: nodes[nodes.length - 1],
  });
  const color = earlier.field?.color;
  return {
    ...plot,
    x: { ...ends(earlier.field?.x), ...x },
    y: { ...ends(earlier.field?.y), ...y },
    ...{ second, equalAspect },
    field: plot.field && color && { ...plot.field, color },
  };
}
