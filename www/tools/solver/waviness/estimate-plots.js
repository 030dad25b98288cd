// The estimate: the channel at one moment, and the amplitude that is left against wavelength.

/** @import { Parts, Passage, Waviness } from "../../../oilfilm.js" */
/** @import { Plot, PlotAxis, PlotSeries } from "../../../ui/chart/plot.js" */

/**
 * Limits that hold a range with room to spare. They ignore the time, so the axes stand still.
 * @param {number[]} values
 */
function limits(...values) {
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const room = 0.2 * (high - low) || 0.1 * high;
  return { min: Math.max(0, low - room), max: high + room };
}

/**
 * Greenwood's Fig. 14.
 * @param {Waviness} answer
 * @param {string} shape
 * @returns {Plot[]}
 */
export function channelPlots(answer, shape) {
  const { position, undeformed, film, pressure } = answer.profile;
  const { smoothFilm, amplitude, speedRatio } = answer;
  /** @type {PlotAxis} */
  const x = {
    name: "Along the motion, x",
    measure: "size",
    min: position[0],
    max: position.at(-1),
  };
  /** @type {(name: string, parts: Parts) => PlotSeries[]} */
  const series = (name, { steady, carried, total }) =>
    speedRatio === 0 || speedRatio === 1
      ? [{ name, x: position, y: total, color: 0, style: "bold" }]
      : [
          { name: "Sum", x: position, y: total, color: 0, style: "bold" },
          { name: "With the surface", x: position, y: steady, color: 1 },
          { name: "With the oil", x: position, y: carried, color: 2, style: "dashed" },
        ];
  const widest = smoothFilm + (shape === "bump" ? 0 : amplitude);
  return [
    {
      title: "Film over the feature",
      x,
      y: { name: "Film", measure: "film", ...limits(0, answer.maxFilm, widest) },
      series: [
        ...series("Film", film),
        { name: "Undeformed", x: position, y: undeformed, color: "text", style: "dotted" },
      ],
    },
    {
      title: "Pressure over the feature",
      x,
      y: {
        name: "Pressure",
        measure: "pressure",
        ...limits(answer.minPressure, answer.maxPressure),
      },
      series: series("Pressure", pressure),
    },
  ];
}

/**
 * @param {Waviness} answer
 * @param {string} shape
 * @param {Passage} [passage]
 * @returns {Plot}
 */
export function reductionPlot(
  { curves, speedRatio, length, reduction, remaining },
  shape,
  passage,
) {
  const x = curves.wavelength;
  const isSliding = speedRatio !== 1;
  /** @type {(PlotSeries | false | null)[]} */
  const series = [
    { name: "Rolling", x, y: curves.rolling, color: 0 },
    curves.longitudinal && {
      name: "Rolling, ridges along the motion",
      x,
      y: curves.longitudinal,
      color: 3,
      style: "dotted",
    },
    isSliding && { name: "Sliding: with the surface", x, y: curves.steady, color: 1 },
    isSliding &&
      speedRatio !== 0 && {
        name: "Sliding: the fit",
        x,
        y: curves.moving,
        color: 2,
        style: "dashed",
      },
    shape === "wave" && {
      name: "Your wave, estimated",
      x: [length],
      y: [reduction ?? remaining],
      color: "text",
      style: "marker",
    },
    typeof passage?.amplitudeRatio === "number" && {
      name: "Solved",
      x: [length],
      y: [passage.amplitudeRatio],
      color: 5,
      style: "marker",
    },
  ];
  return {
    title: "Amplitude reduction",
    x: { name: "Wavelength", measure: "featureSize", typical: length, log: true },
    y: { name: "Deformed / initial amplitude", min: 0, max: 1.05 },
    series: series.filter((one) => !!one),
  };
}
