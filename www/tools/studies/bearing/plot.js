// Each raceway's film as the bearing turns slower or faster.

import { sampled } from "../../../ui/chart/sampling.js";

/** @import { Bearing, BearingFilm, WithHeat } from "../../../oilfilm.js" */
/** @import { Plot, PlotSeries } from "../../../ui/chart/plot.js" */
/** @import { Context } from "../../../widget/tool.js" */

/** From 30 to 30,000 r/min, and further for a bearing that turns outside that. */
const SPEEDS = { min: Math.PI, max: 1000 * Math.PI };

/**
 * @param {Context} context
 * @param {Bearing} bearing
 * @param {WithHeat<BearingFilm>} result
 * @returns {Plot}
 */
export function speedPlot({ engine, units }, bearing, { contacts, heated }) {
  const [inner, outer] = [bearing.innerSpeed, bearing.outerSpeed].map((n) =>
    units.read(n ?? 0, "rotation"),
  );
  const present = Math.abs(inner - outer);
  const typical = present || SPEEDS.min;
  const range = {
    min: Math.min(SPEEDS.min, typical / 2),
    max: Math.max(SPEEDS.max, 2 * typical),
    log: true,
  };
  const { x, results } = sampled(range, (innerSpeed) =>
    engine.bearing({ ...bearing, innerSpeed, outerSpeed: 0 }),
  );
  const { minimum, lambdaRatio } = heated.contacts[heated.thinnest];
  /** @type {PlotSeries[]} */
  const series = contacts.map(({ name }, at) => ({
    name,
    x,
    y: results.map((one) => one.heated.contacts[at].minimum),
    color: at,
    style: at === heated.thinnest ? "bold" : "solid",
  }));
  if (lambdaRatio?.value) {
    const y = x.map(() => (3 * minimum) / lambdaRatio.value);
    series.push({ name: "Full film, Λ = 3", x, y, color: 2, style: "dashed" });
  }
  series.push({ name: "Your case", x: [present], y: [minimum], color: "text", style: "marker" });
  return {
    title: "Minimum film against speed, with heat, at a fixed oil temperature",
    x: {
      name: outer ? "Speed between the rings" : "Shaft speed",
      measure: "rotation",
      log: true,
      typical,
    },
    y: {
      name: "Minimum film, with heat",
      measure: "film",
      log: true,
      typical: minimum || undefined,
    },
    series,
  };
}
