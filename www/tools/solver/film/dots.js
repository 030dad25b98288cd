// The formulas of this regime as dots about the answer, the nearest first.

/** @import { Film } from "../../../oilfilm.js" */
/** @import { Plot, PlotSeries } from "../../../ui/chart/plot.js" */

/** @typedef {"minimum" | "central"} Which */

/**
 * @param {Film} film
 * @param {Record<Which, number>} [solved] The solver's films, for the ideal oil.
 * @returns {Plot | undefined} None at rest.
 */
export function dotPlot(film, solved) {
  const answer = solved ?? film.ideal;
  /** @type {(model: Film["models"][number], which: Which) => number} */
  const deviation = (model, which) => 100 * ((model[which] ?? NaN) / answer[which] - 1);
  const worst = (/** @type {Film["models"][number]} */ model) =>
    Math.max(
      Math.abs(deviation(model, "minimum")) || 0,
      Math.abs(deviation(model, "central")) || 0,
    );
  const models = film.models
    .filter(({ inRegime, minimum, central }) => inRegime && (minimum ?? central) !== null)
    .sort((a, b) => worst(a) - worst(b));
  if (models.length === 0 || answer.minimum === 0) return undefined;

  /** @type {(name: string, which: Which, look: Pick<PlotSeries, "color" | "style">) => PlotSeries} */
  const dots = (name, which, look) => ({
    name,
    x: models.map((model) => deviation(model, which)),
    y: [...models.keys()],
    ...look,
  });
  const reference = solved ? "solver" : "recommended";
  const key = models.some(({ inRange }) => inRange === false) ? " (* outside its range)" : "";
  return {
    title: `Each formula against the ${reference} film, for the ideal oil${key}`,
    x: { name: `Off the ${reference} film (%)` },
    y: { name: "Formula" },
    rows: models.map(({ name, inRange }) => (inRange === false ? `${name} *` : name)),
    series: [
      {
        name: solved ? "Solver" : "Recommended",
        x: [0, 0],
        y: [-0.5, models.length - 0.5],
        color: "text",
      },
      dots("Minimum film", "minimum", { color: 0, style: "marker" }),
      dots("Central film", "central", { color: 5, style: "points" }),
    ],
  };
}
