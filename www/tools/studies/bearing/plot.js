// Each raceway's film as the bearing turns slower or faster.

/** @import { RollingBearingFilm } from "../../../oilfilm.js" */
/** @import { Plot, PlotSeries } from "../../../ui/chart/plot.js" */
/** @import { Context } from "../../../widget/tool.js" */

/**
 * @param {Context} context
 * @param {RollingBearingFilm} result
 * @returns {Plot}
 */
export function speedPlot({ units, value }, { contacts, thinnest, sweep, geometry }) {
  const [inner, outer] = ["bearing-speed", "bearing-outer-speed"].map((key) =>
    units.read(value(key), "rotation"),
  );
  const present = Math.abs(inner - outer);
  const { speed: x, minimum: films, isFitted } = sweep;
  const { minimum } = contacts[thinnest];
  /** @type {(at: number, fitted: boolean) => Float64Array} */
  const part = (at, fitted) => films[at].map((film, i) => (isFitted[i] === fitted ? film : NaN));
  /** @type {PlotSeries[]} */
  const curves = contacts.map(({ name }, at) => ({
    name: name.split(" ")[0],
    x,
    y: part(at, true),
    color: at,
    style: at === thinnest ? "bold" : "solid",
  }));
  curves.push({
    name: "Extrapolated",
    x,
    y: part(thinnest, false),
    color: thinnest,
    style: "dotted",
  });
  const series = curves.filter(({ y }) => Array.from(y).some(Number.isFinite));
  const { roughness } = geometry;
  if (roughness) {
    series.push({ name: "Λ = 3", x, y: x.map(() => 3 * roughness), color: 2, style: "dashed" });
    series.push({ name: "Λ = 1", x, y: x.map(() => roughness), color: 5, style: "dashed" });
  }
  series.push({ name: "Your case", x: [present], y: [minimum], color: "text", style: "marker" });
  return {
    title: "Minimum film on each raceway against speed, at a fixed oil temperature",
    x: {
      name: outer ? "Speed between the rings" : "Shaft speed",
      measure: "rotation",
      log: true,
      typical: present || x[0],
    },
    y: { name: "Minimum film", measure: "film", log: true, typical: minimum || undefined },
    series,
  };
}
