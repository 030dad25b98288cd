// The film against the unknown, with the target that it has to reach.

import { UNKNOWNS } from "./form.js";

/** @import { Design } from "../../../oilfilm.js" */
/** @import { Plot, PlotSeries } from "../../../ui/chart/plot.js" */
/** @import { Lookup } from "../../../ui/form/spec.js" */

/**
 * @param {Lookup} value
 * @param {Design} design
 * @param {number} film The present one.
 * @returns {Plot}
 */
export function designPlot(value, { value: answer, present, target, curve }, film) {
  const { name, measure, limit } = UNKNOWNS[value("design-unknown")];
  const which = value("design-goal") === "central" ? "Central film" : "Minimum film";
  const ends = [curve.x[0], curve.x[curve.x.length - 1]];
  /** @type {PlotSeries[]} */
  const series = [
    { name: which, x: curve.x, y: curve.film, color: 0, style: "bold" },
    { name: "Target", x: ends, y: [target, target], color: 2, style: "dashed" },
    { name: "At present", x: [present], y: [film], color: "text", style: "marker" },
  ];
  if (answer !== null)
    series.push({ name: limit, x: [answer], y: [target], color: 2, style: "marker" });
  return {
    title: `${which} against ${name.toLowerCase()}`,
    x: { name, measure, log: measure !== "temperature", typical: present || answer || 1 },
    y: { name: which, measure: "film", log: true, typical: target },
    series,
  };
}
