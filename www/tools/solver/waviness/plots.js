// One frame of the solution, on axes that stand still while it plays.

import { AXES, fringeMap, map } from "../film/plots.js";

/** @import { Engine } from "../../../engine/load.js" */
/** @import { Moment, PassageFrame, SmoothContact } from "../../../oilfilm.js" */
/** @import { Plot, PlotAxis, PlotSeries } from "../../../ui/chart/plot.js" */
/** @import { Strip } from "./strip.js" */

/** @typedef {Strip & { smooth: SmoothContact, first: PassageFrame }} Begun */

/** Over the smooth central film: where the map's colours end, and the film's axis, at the least. */
const [MAP_CEILING, FILM_CEILING] = [1.5, 2.4];
const LIGHT = "600 nm";

/** @type {Record<"thinnest" | "highest", Pick<PlotSeries, "name" | "color" | "style">>} */
export const MARKS = {
  thinnest: { name: "Thinnest", color: 3, style: "marker" },
  highest: { name: "Peak pressure", color: 1, style: "marker" },
};

/** @param {Begun} strip */
function filmAxis({ smooth: { central }, reach }) {
  const max = Math.max(FILM_CEILING * central, 1.25 * reach.thickest);
  return /** @type {PlotAxis} */ ({ name: "Film", measure: "film", typical: central, min: 0, max });
}

/** @param {Begun} strip */
function pressureAxis({ smooth, reach }) {
  const max = 1.1 * Math.max(smooth.maxPressure, reach.pressure);
  return /** @type {PlotAxis} */ ({ name: "Pressure", measure: "pressure", min: 0, max });
}

/**
 * @param {Begun} strip
 * @param {PassageFrame} frame
 * @param {("film" | "pressure")[]} parts The second gets an axis of its own.
 * @returns {Plot}
 */
function centreLine(strip, { along }, parts) {
  const { smooth, first, passage } = strip;
  const [min, max] = [first.along.x[0], first.along.x[first.along.x.length - 1]];
  const { x } = along;
  const series = parts.flatMap((part, n) => {
    const [name, color] = part === "film" ? ["Film", 0] : ["Pressure", 5];
    const extreme = part === "film" ? "thinnest" : "highest";
    const moment = passage?.[extreme];
    const isAlone = parts.length === 1;
    /** @type {(PlotSeries | false | null | undefined)[]} */
    const all = [
      isAlone && {
        // Named once, since a longer legend would wrap.
        name: part === "pressure" ? "Smooth" : undefined,
        x: smooth.along.x,
        y: smooth.along[part],
        color,
        style: "dotted",
      },
      { name, x, y: along[part], color, style: part === "film" || isAlone ? "bold" : "solid" },
      part === "film" && {
        name: "Undeformed",
        x,
        y: along.relief.map((height) => smooth.central - height),
        color: "text",
        style: "dashed",
        isSpare: !isAlone,
      },
      moment?.y === 0 && isAlone && { ...MARKS[extreme], x: [moment.x], y: [moment.value] },
    ];
    return all.flatMap((one) => (one ? { ...one, isOnSecond: n > 0 } : []));
  });
  const [y, second] = parts.map((part) => (part === "film" ? filmAxis : pressureAxis)(strip));
  const title = `${parts.length > 1 ? "Film and pressure" : y.name} along the centre line`;
  return { title, x: { ...AXES.along, min, max, typical: max }, y, second, series };
}

/** @type {WeakMap<PassageFrame, Plot>} Finding a map's extent takes as long as drawing it. */
const extents = new WeakMap();

/**
 * @param {Begun} strip
 * @param {PassageFrame} frame
 * @returns {Plot}
 */
function filmMap({ smooth: { central, minimum }, first, reach }, { field }) {
  const values = first.field.film;
  const extent =
    extents.get(first) ??
    map("Film map", first, { values, color: { name: "", max: MAP_CEILING * central } });
  extents.set(first, extent);
  const [min, max] = [
    Math.min(minimum, reach.thinnest),
    Math.max(MAP_CEILING * central, reach.thickest),
  ];
  const color = /** @type {PlotAxis} */ ({
    name: "Film",
    measure: "film",
    typical: central,
    min,
    max,
  });
  return { ...extent, field: { x: field.x, y: field.y, values: field.film, color } };
}

/**
 * @param {Plot} plot
 * @param {Begun} strip
 * @returns {Plot}
 */
function marked(plot, { passage }) {
  /** @type {(key: keyof typeof MARKS, moment: Moment | null | undefined) => PlotSeries[]} */
  const mark = (key, moment) => (moment ? [{ ...MARKS[key], x: [moment.x], y: [moment.y] }] : []);
  return {
    ...plot,
    series: [...mark("thinnest", passage?.thinnest), ...mark("highest", passage?.highest)],
  };
}

/**
 * @param {Engine} engine
 * @param {Strip} strip One that has frames.
 * @param {PassageFrame} frame
 * @param {string} view
 * @returns {Plot[]}
 */
export function solvedPlots(engine, strip, frame, view) {
  const begun = /** @type {Begun} */ (strip);
  if (view !== "fringes" && frame.field.y.length === 1)
    return [centreLine(begun, frame, ["film"]), centreLine(begun, frame, ["pressure"])];
  const picture = view === "fringes" ? fringeMap(engine, frame, LIGHT) : filmMap(begun, frame);
  return [marked(picture, begun), centreLine(begun, frame, ["film", "pressure"])];
}
