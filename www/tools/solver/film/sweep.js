// The film against speed, load or viscosity, by every formula.

import { formulaLooks } from "../../../ui/chart/looks.js";
import { isIdeal } from "../../physics/contact/real-oil.js";

/** @import { Contact, MeasureId, SweepOptions } from "../../../oilfilm.js" */
/** @import { Plot, PlotSeries } from "../../../ui/chart/plot.js" */
/** @import { Field } from "../../../ui/form/spec.js" */
/** @import { Context } from "../../../widget/tool.js" */
/** @import { Known } from "./answer.js" */

/** @type {Field[]} */
export const SWEEP_VIEWS = [
  {
    key: "sweep-film",
    label: "Film",
    value: "minimum",
    options: [
      ["minimum", "Minimum"],
      ["central", "Central"],
    ],
  },
  {
    key: "sweep",
    label: "Against",
    value: "speed",
    options: [
      ["speed", "Speed"],
      ["load", "Load"],
      ["viscosity", "Viscosity"],
    ],
  },
];

/** @type {Record<SweepOptions["variable"], { name: string, measure: MeasureId }>} */
const AXES = {
  speed: { name: "Mean speed", measure: "speed" },
  load: { name: "Load", measure: "force" },
  viscosity: { name: "Viscosity", measure: "viscosity" },
};

/**
 * @param {Context} context
 * @param {Contact} contact
 * @param {Known} known
 * @param {{ central: number, minimum: number }} answer The films to mark.
 * @returns {Plot}
 */
export function sweepPlot({ engine, value }, contact, { film, oil }, answer) {
  const variable = /** @type {SweepOptions["variable"]} */ (value("sweep"));
  const which = value("sweep-film") === "central" ? "central" : "minimum";
  const { x, present, curves } = engine.filmSweep(contact, { variable, ...oil });
  const looks = formulaLooks(film.models);

  /** @type {PlotSeries[]} */
  const series = film.models.map(({ name, inRegime }, index) => ({
    name,
    x,
    y: curves[index][which],
    ...looks[index],
    // A theory for another regime is off by decades, and would flatten all the rest.
    overflows: !inRegime,
    isSpare: !inRegime,
  }));
  /** @type {PlotSeries} */
  const real = {
    name: "Real oil",
    x,
    y: curves[curves.length - 1][which],
    color: "text",
    style: "bold",
  };
  const name = which === "central" ? "Central film" : "Minimum film";
  return {
    title: `${name} against ${variable}`,
    x: { ...AXES[variable], log: true, typical: present },
    y: { name, measure: "film", log: true, typical: film[which] },
    series: [
      ...series.filter(({ y }) => Array.from(y).some(Number.isFinite)),
      ...(isIdeal(oil) ? [] : [real]),
      {
        name: "Your case",
        x: [present],
        y: [answer[which]],
        color: "text",
        style: "marker",
      },
    ],
  };
}
