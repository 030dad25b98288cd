// The film and the pressure on a line through the centre, in one chart.

import { AXES } from "./plots.js";

/** @import { Meniscus } from "../../../oilfilm.js" */
/** @import { Plot, PlotSeries } from "../../../ui/chart/plot.js" */
/** @import { Details } from "./plots.js" */

/** @typedef {{ central: number, meniscus?: Meniscus | null, details: Details }} Picture */
/** @typedef {Picture & { name: string }} Pinned */
/** @typedef {keyof typeof AXES} Direction */

/** Both leave room to grow into while a slider moves. */
const FILM_CEILING = 4;
const PRESSURE_CEILING = 1.5;

/**
 * @param {Picture} picture
 * @param {Direction} direction
 */
const profileOf = ({ details }, direction) => details[direction] ?? details.along;

/** @param {Float64Array} values */
const highest = (values) => values.reduce((a, b) => Math.max(a, b));

/**
 * @param {Pinned} pinned
 * @param {Direction} direction
 * @returns {PlotSeries[]}
 */
function pinnedSeries(pinned, direction) {
  const { position: x, film, pressure } = profileOf(pinned, direction);
  return [
    { name: "Pinned film", x, y: film, color: 0, style: "dashed" },
    { name: "Pinned pressure", x, y: pressure, color: 5, style: "dashed", isOnSecond: true },
  ];
}

/**
 * @param {Picture} picture
 * @param {Direction} direction
 * @param {{ pinned?: Pinned, isAlone?: boolean }} [options] Alone, it has room for one more curve.
 * @returns {Plot}
 */
export function profilePlot(picture, direction, { pinned, isAlone = false } = {}) {
  const { position: x, film, pressure, hertzGap, hertzPressure } = profileOf(picture, direction);
  const all = pinned ? [picture, pinned] : [picture];
  const profiles = all.map((one) => profileOf(one, direction));
  const ends = profiles.flatMap(({ position }) => [position[0], position[position.length - 1]]);
  const central = Math.max(...all.map((one) => one.central));
  const peaks = profiles.flatMap((one) => [
    PRESSURE_CEILING * highest(one.hertzPressure),
    1.05 * highest(one.pressure),
  ]);
  const edge = -((direction === "along" && picture.meniscus?.distance) || Infinity);
  /** @type {(PlotSeries | false)[]} */
  const series = [
    { name: "Film", x, y: film, color: 0, style: "bold" },
    { name: "Pressure", x, y: pressure, color: 5, isOnSecond: true },
    ...(pinned ? pinnedSeries(pinned, direction) : []),
    !pinned && {
      name: "Hertz",
      x,
      y: hertzPressure,
      color: 7,
      style: "dotted",
      isOnSecond: true,
    },
    isAlone && { name: "Dry gap", x, y: hertzGap, color: 2, style: "dotted" },
    edge >= x[0] && {
      name: "Meniscus",
      x: [edge, edge],
      y: [0, FILM_CEILING * central],
      color: 3,
      style: "dashed",
    },
  ];
  const [min, max] = [Math.min(...ends), Math.max(...ends)];
  return {
    title: `Film and pressure ${direction} the motion${pinned ? `. Pinned: ${pinned.name}` : ""}`,
    x: { ...AXES[direction], min, max, typical: (max - min) / 2 },
    y: { name: "Film", measure: "film", typical: central, min: 0, max: FILM_CEILING * central },
    second: { name: "Pressure", measure: "pressure", min: 0, max: Math.max(...peaks) },
    series: series.filter((one) => one !== false),
  };
}

/**
 * Whether a picture has left the axes of an earlier one.
 * @param {Plot} axes
 * @param {Picture} picture
 */
export function isOffScale({ y, second }, { central, details }) {
  return (
    central > (y.max ?? Infinity) ||
    highest(details.along.hertzPressure) > (second?.max ?? Infinity)
  );
}
