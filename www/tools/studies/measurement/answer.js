// The fitted α in tiles and words, and every theory in a table.

import { html } from "../../../ui/dom.js";
import { formatDeviation, formatNumber, inUnit, withUnit } from "../../../ui/format.js";
import { remark } from "../../../ui/notes.js";
import { aside, tile } from "../../../ui/parts.js";
import { table } from "../../../ui/table.js";

/** @import { MeasuredSeries, MeasurementComparison, Noted, TheorySeries } from "../../../oilfilm.js" */
/** @import { Context } from "../../../widget/tool.js" */

export const NAMES = {
  central: "Central film",
  minimum: "Minimum film",
  ratio: "Central over minimum",
};
export const SIMULATED = remark(
  "warning",
  "Simulated data, not measurements: the recommended films at your α, with random scatter. That they agree with that model proves nothing.",
);

const percent = (/** @type {number} */ share) => `${formatNumber(100 * share, 2)}\u00a0%`;
const signed = (/** @type {number} */ deviation) => formatDeviation(1 + deviation, 1);
const slopeText = (/** @type {number | null | undefined} */ slope) =>
  typeof slope === "number" ? slope.toFixed(2).replace("-", "−") : "–";

/** @param {MeasurementComparison} answer */
const fittedSeries = ({ series, fit }) =>
  series.find((one) => one.quantity === fit.film) ?? series[0];

/**
 * @param {Context} context
 * @param {MeasurementComparison} answer
 * @param {boolean} isSimulated
 */
export function tiles({ units }, answer, isSimulated) {
  const { fit } = answer;
  const unit = units.unitFor("alpha", fit.alpha?.value ?? 0);
  const { slope, theories } = fittedSeries(answer);
  const deviation = theories.find(({ id }) => id === fit.model)?.deviation;
  return [
    tile(
      "Effective α",
      formatNumber(fit.alpha && inUnit(fit.alpha.value, unit)),
      `${unit.symbol}, by ${fit.name}`,
    ),
    tile(
      "Slope",
      slopeText(slope?.value),
      `${isSimulated ? "simulated" : "measured"} ${fit.film} film`,
    ),
    tile("Deviation", deviation ? signed(deviation.bias) : "–", "that model, at your α"),
  ];
}

/**
 * @param {Context} context
 * @param {Noted<MeasurementComparison>} answer
 */
export function meaning({ units }, answer) {
  const { alpha, name, film, model, spread } = answer.fit;
  const { slope, speed } = fittedSeries(answer);
  /** @type {(ends: number[]) => string} */
  const span = (ends) => units.range(ends, "alpha");
  const sentences = [
    alpha &&
      `With ${model === "solver" ? "the solver" : name}, the ${film} film at ${speed.length} ${speed.length === 1 ? "point" : "points"} gives α\u00a0=\u00a0${units.show(alpha.value, "alpha")}.`,
    alpha?.interval &&
      `Its 95\u00a0% interval, from the scatter alone, is ${span(alpha.interval)}.`,
    spread && spread[1] > spread[0] && `The formulas for this regime give ${span(spread)}.`,
    alpha && `An error of 1\u00a0% in every film moves α by ${percent(0.01 / alpha.sensitivity)}.`,
    slope &&
      `The film goes as the speed to the power ${slopeText(slope.value)}${slope.margin === null ? "" : `\u00a0±\u00a0${slopeText(slope.margin)}`}.`,
  ];
  return html("p", {}, sentences.filter(Boolean).join(" "));
}

/**
 * @param {TheorySeries} theory
 * @param {number} points
 */
function caveat({ inRegime, outsideRange, deviation }, points) {
  if (deviation.count < points) return `only ${deviation.count} of ${points} points`;
  if (!inRegime) return "other regime";
  return outsideRange ? `${outsideRange} of ${points} out of range` : "";
}

/**
 * @param {Context} context
 * @param {MeasuredSeries} series
 */
export function deviations({ units }, { quantity, theories, speed, slope }) {
  const unit = units.unitFor("alpha", theories.find(({ alpha }) => alpha)?.alpha?.value ?? 0);
  const ifFilm = (/** @type {string} */ cell) => (quantity === "ratio" ? [] : [cell]);
  const rows = [...theories]
    .sort((a, b) => a.deviation.rms - b.deviation.rms)
    .map((theory) => [
      html(
        "div",
        {},
        theory.name,
        " ",
        html("div", { class: "hint" }, caveat(theory, speed.length)),
      ),
      html(
        "div",
        {},
        signed(theory.deviation.bias),
        " ",
        html("div", { class: "hint" }, `RMS\u00a0${percent(theory.deviation.rms)}`),
      ),
      slopeText(theory.slope),
      ...ifFilm(formatNumber(theory.alpha && inUnit(theory.alpha.value, unit))),
    ]);
  const headings = ["Model", "Mean", "Slope", ...ifFilm(withUnit("α", unit))];
  return [
    table(`${NAMES[quantity]}: each model against the data`, headings, rows),
    aside(
      `${NAMES[quantity]}. Mean and RMS are of model/data − 1 at your α, closest first. The data's own log-log slope is ${slopeText(slope?.value)}.`,
      quantity !== "ratio" && " The last column is the α at which each model fits best.",
    ),
  ];
}
