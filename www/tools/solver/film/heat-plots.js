// The temperatures of a simulation.

import { AXES, map } from "./plots.js";

/** @import { HeatFields } from "../../../oilfilm.js" */
/** @import { Plot, PlotAxis } from "../../../ui/chart/plot.js" */
/** @import { Details } from "./plots.js" */

/** @type {PlotAxis} */
const TEMPERATURE = { name: "Temperature", measure: "temperature" };

/**
 * From above for a point contact, and through the film for a line; then along the centre line.
 * @param {Details} details
 * @param {HeatFields} heat
 * @returns {Plot[]}
 */
export function heatPlots(details, heat) {
  const { x, y } = details.field;
  const middle = (y.length >> 1) * x.length;
  const centreLine = (/** @type {Float64Array} */ values) =>
    values.subarray(middle, middle + x.length);
  /** @type {Plot} */
  const picture = details.across
    ? map("Highest temperature in the film", details, {
        values: heat.film,
        color: { ...TEMPERATURE, name: "Hottest layer" },
      })
    : {
        title: "Temperature through the film",
        x: AXES.along,
        y: { name: "From surface 1 to surface 2" },
        field: { x, y: heat.heights, values: heat.section, color: TEMPERATURE, contours: true },
        series: [],
      };
  return [
    picture,
    {
      title: "Temperatures along the motion",
      x: AXES.along,
      y: TEMPERATURE,
      series: [
        { name: "Hottest layer of the film", x, y: centreLine(heat.film), color: 5, style: "bold" },
        { name: "Surface 1", x, y: centreLine(heat.surfaces[0]), color: 0 },
        { name: "Surface 2", x, y: centreLine(heat.surfaces[1]), color: 2, style: "dashed" },
      ],
    },
  ];
}
