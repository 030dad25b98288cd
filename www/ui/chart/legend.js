import { html, svg } from "../dom.js";
import { colorProperty } from "./canvas.js";

/** @import { PlotSeries } from "./plot.js" */

/** @typedef {Pick<PlotSeries, "name" | "color" | "style">} Look */

/** @type {Record<string, string>} */
const DASHES = { dashed: "7 4", dotted: "2 4" };

/** @param {Look} series */
export function swatch({ color, style = "solid" }) {
  const mark =
    style === "marker" || style === "points"
      ? svg("circle", {
          cx: 12,
          cy: 7,
          r: style === "marker" ? 4.5 : 2,
          fill: "none",
          "stroke-width": 4,
        })
      : svg("path", {
          d: "M0 7h24",
          "stroke-width": style === "bold" ? 3 : 2,
          "stroke-dasharray": DASHES[style],
        });
  const picture = svg("svg", { width: 24, height: 14, "aria-hidden": "true" }, mark);
  picture.style.stroke = `var(${colorProperty(color)})`;
  return picture;
}

/** @param {Look[]} series */
export function legendItems(series) {
  return series.filter((one) => one.name).map((one) => html("li", {}, swatch(one), one.name));
}
