// Inside the solved contact: its maps, profiles and particulars.

import { html, patch } from "../../../ui/dom.js";
import { formatNumber } from "../../../ui/format.js";
import { aside, card, facts } from "../../../ui/parts.js";
import { filmMap, fringeMap, pressureMap, profilePlots } from "./plots.js";
import { solvedFilms } from "./solving.js";

/** @import { Solution } from "../../../oilfilm.js" */
/** @import { Field } from "../../../ui/form/spec.js" */
/** @import { Units } from "../../../ui/format.js" */
/** @import { Context } from "../../../widget/tool.js" */
/** @import { Details } from "./plots.js" */
/** @import { Solving } from "./solving.js" */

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
  ],
};

/** @type {Field} */
export const WAVELENGTH_VIEW = {
  key: "inside-wavelength",
  label: "Wavelength",
  value: "600",
  range: { min: 400, max: 700, step: 5, describe: (nanometres) => `${nanometres} nm` },
  when: (value) => value(INSIDE_VIEW.key) === "fringes",
};

/** @type {Record<Details["minimumPlace"], string>} */
const PLACES = { centre: "at the centre", exit: "at the exit", "side-lobe": "in the side lobes" };

/**
 * @param {Solution} solution
 * @param {Details} details
 * @param {Units} units
 */
function particulars({ grids, loadResidual }, details, units) {
  const { minimumX, minimumY, across, spikePressure } = details;
  const size = Math.hypot(minimumX, minimumY);
  const [x, y] = [minimumX, Math.abs(minimumY)].map((at) => units.show(at, "size", size));
  return facts([
    ["Thinnest film", "", PLACES[details.minimumPlace]],
    ["Its place", across ? "x, y" : "x", across ? `${x}, ${minimumY ? "±" : ""}${y}` : x],
    ["Peak pressure", "", units.show(details.maxPressure, "pressure")],
    ["Spike (grid-dependent)", "", spikePressure ? units.show(spikePressure, "pressure") : "none"],
    ["Load residual", "", formatNumber(loadResidual, 1)],
    ["Grids", "", grids.map(({ nx, ny }) => (across ? `${nx}×${ny}` : nx)).join(", ")],
  ]);
}

/**
 * @param {Context} context
 * @param {Details} details
 * @param {number} central
 */
function plots({ engine, value }, details, central) {
  const view = value(INSIDE_VIEW.key);
  if (!details.across || view === "along") return profilePlots(details.along, "along", central);
  if (view === "across") return profilePlots(details.across, "across", central);
  if (view === "fringes") return [fringeMap(engine, details, `${value(WAVELENGTH_VIEW.key)} nm`)];
  return [view === "film" ? filmMap(details, central) : pressureMap(details)];
}

/** @param {Context} context */
export function insideCard(context) {
  const { units, value } = context;
  const charts = [context.chart(), context.chart()];
  const tabs = html(
    "div",
    {},
    html("div", { class: "toolbar" }, context.tabs(INSIDE_VIEW)),
    context.slider(WAVELENGTH_VIEW),
  );
  const [numbers, absence] = [html("div"), aside()];
  const body = html(
    "div",
    { class: "inside" },
    tabs,
    html("div", { class: "charts" }, ...charts.map((chart) => chart.element)),
    aside("The oil flows towards positive x. The centre of the contact is at zero."),
    numbers,
  );
  /** @type {unknown[]} What the charts show now. */
  let drawn = [];

  return {
    element: card("Inside the contact", absence, body),

    /** @param {Solving} solving */
    show(solving) {
      const solution = solvedFilms(solving);
      const details = solution?.details;
      body.hidden = !details && !solving.isRunning;
      patch(absence, body.hidden && "There is no numerical solution to show.");
      absence.hidden = !body.hidden;
      // The last pictures stay, dimmed: a keystroke has no time to draw, and nothing jumps.
      body.classList.toggle("outdated", !details);
      if (!details) return;

      const wanted = [details, value(INSIDE_VIEW.key), value(WAVELENGTH_VIEW.key), units.system()];
      if (wanted.every((part, i) => part === drawn[i])) return;
      drawn = wanted;
      tabs.hidden = !details.across;
      const shown = plots(context, details, solution.central);
      charts.forEach((chart, i) => chart.show(shown[i]));
      patch(numbers, particulars(solution, details, units));
    },
  };
}
