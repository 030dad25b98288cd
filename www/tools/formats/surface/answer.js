// The roughness and Λ, free and inside the contact, and the numbers behind them.

import { html, patch } from "../../../ui/dom.js";
import { formatNumber } from "../../../ui/format.js";
import { beforeHeat, formatLambda } from "../../../ui/lambda.js";
import { aside, facts, symbol, tile } from "../../../ui/parts.js";
import { table } from "../../../ui/table.js";
import { isHeated, isOnHeating } from "../../physics/contact/doubts.js";

/** @import { Statistics, SurfaceAnalysis } from "../../../oilfilm.js" */
/** @import { Units } from "../../../ui/format.js" */
/** @import { Context } from "../../../widget/tool.js" */
/** @import { Analysed } from "./analysing.js" */

/** @param {number} perSquareMetre */
export const perSquareMillimetre = (perSquareMetre) => perSquareMetre / 1e6;

/** @param {string} name */
const shortened = (name) => (name.length > 13 ? `${name.slice(0, 12)}…` : name);

/** @param {SurfaceAnalysis} answer */
export function plainNumbers(answer) {
  const { parameters, statistics, compositeRq, formRadius, summits, inside, lambda } = answer;
  return {
    parameters,
    statistics,
    compositeRq,
    formRadius,
    summits,
    inside: inside && { statistics: inside.statistics, compositeRq: inside.compositeRq },
    lambda,
  };
}

/**
 * @param {Context} context
 * @param {HTMLElement} words
 * @param {Analysed} result
 */
export function showAnswer({ headline, units, warn }, words, { answer, doubts, file }) {
  const { parameters, statistics, inside, lambda } = answer;
  const height = (/** @type {number | undefined} */ value) => units.show(value, "film");
  const [freeRatio, insideRatio] = [lambda?.free, lambda?.inside].map((one) =>
    formatLambda(one?.value, 3),
  );
  const hot = isHeated(doubts) && beforeHeat();
  patch(
    headline,
    tile("Roughness Rq", height(statistics.rq), file ? shortened(file.name) : "generated"),
    tile("Rq in contact", height(inside?.statistics.rq), inside ? "flattened" : "not known"),
    inside
      ? tile("Λ in contact", insideRatio, hot || `free: ${freeRatio}`)
      : tile("Free Λ", freeRatio, hot || "both surfaces"),
  );
  const subject = file ? `“${file.name}”` : "This generated surface, which is no measurement,";
  const asOnDrawing =
    "Ra" in parameters
      ? `Ra\u00a0${height(parameters.Ra)} and Rz\u00a0${height(parameters.Rz)}`
      : `Sa\u00a0${height(parameters.Sa)} and Sz\u00a0${height(parameters.Sz)}`;
  const left = inside && statistics.rq > 0 && (100 * inside.statistics.rq) / statistics.rq;
  const ratio = lambda?.inside ?? lambda?.free;
  const sentences = [
    `${subject} has ${asOnDrawing}. Over all its points, Rq is ${height(statistics.rq)}.`,
    left !== false &&
      left !== null &&
      `The contact flattens it to ${left.toFixed(0)}\u00a0% of that.`,
    ratio &&
      `Against both surfaces, a minimum film of ${height(lambda?.film)} gives Λ\u00a0=\u00a0${formatLambda(ratio.value, 3)}${lambda?.inside ? " in the contact" : ""}${hot ? ", before heating." : `. ${ratio.meaning}`}`,
  ];
  const notes = [...doubts.codedNotes.filter(isOnHeating), ...answer.codedNotes];
  patch(words, html("p", {}, sentences.filter(Boolean).join(" ")));
  warn(notes);
}

/**
 * @param {SurfaceAnalysis} answer
 * @param {Units} units
 */
export function statistics(answer, units) {
  const { nx, ny, dx, dy, missing, formRadius, inside, lambda } = answer;
  const isArea = ny > 1;
  const columns = inside ? [answer, inside] : [answer];
  const named = (/** @type {string} */ label, /** @type {string} */ name) =>
    html("span", {}, `${label} `, name && symbol(name));
  /** @type {(label: string, name: string, key: keyof Statistics, measure?: "film") => (Node | string)[]} */
  const row = (label, name, key, measure) => [
    named(label, name),
    ...columns.map((column) => units.show(column.statistics[key], measure ?? "number")),
  ];
  const rows = [
    row("Root mean square", "R_q", "rq", "film"),
    row("Skewness", "R_sk", "skewness"),
    row("Highest peak", "", "peak", "film"),
    row("Deepest valley", "", "valley", "film"),
    row("Rms slope", "R_Δq", "slope"),
    ...(isArea ? [row("Slope along x", "", "slopeX"), row("Slope along y", "", "slopeY")] : []),
    [named("Both surfaces", "R_q"), ...columns.map((one) => units.show(one.compositeRq, "film"))],
    [
      named("Film ratio", "Λ"),
      ...columns.map((_, i) => formatLambda(lambda?.[i ? "inside" : "free"]?.value, 3)),
    ],
  ];
  const length = (/** @type {number} */ value) => units.show(value, "featureSize");
  const eachWay = (/** @type {string} */ x, /** @type {string} */ y) =>
    isArea ? `${x} × ${y}` : x;
  const caveat = lambda?.free?.caveat;
  return [
    table(
      "Roughness statistics",
      ["Over all points", "Free", "In contact"].slice(0, columns.length + 1),
      rows,
    ),
    facts([
      ["Points", "", eachWay(String(nx), String(ny))],
      missing > 0 && ["Missing", "", String(missing)],
      ["Size", "", eachWay(length(nx * dx), length(ny * dy))],
      ["Step", "", eachWay(length(dx), length(dy))],
      formRadius !== null && [
        formRadius > 0 ? "Radius removed" : "Concave radius removed",
        "",
        units.show(Math.abs(formRadius), "size"),
      ],
    ]),
    caveat && aside(caveat),
  ];
}

/**
 * @param {SurfaceAnalysis} answer
 * @param {Units} units
 */
export function summitFacts({ summits, dx }, units) {
  if (!summits)
    return [
      html("p", {}, "None: a summit needs measured neighbours all round, each lower than it."),
    ];
  const { heights, radius, density, spread, offset, product, isEstimate } = summits;
  const step = units.show(dx, "featureSize");
  return [
    facts([
      [isEstimate ? "Peaks found" : "Summits found", "", String(heights.length)],
      ["Mean radius", "β", units.show(radius, "featureSize")],
      ["Density", "n", `${formatNumber(perSquareMillimetre(density))}\u00a0/mm²`],
      ["Spread of heights", "σ*", units.show(spread, "film")],
      ["Mean height", "", units.show(offset, "film")],
      !isEstimate && ["Product", "βnσ*", formatNumber(product)],
    ]),
    isEstimate &&
      aside(
        "These are estimates, as a profile passes beside the summits. β is the radius of its peaks. The rest assumes an isotropic Gaussian surface: σ* = 0.7 Rq, a mean height of 0.8 Rq, and βnσ* = 0.05. They do not suit a ground or turned finish.",
      ),
    aside(
      `Summits depend on the sampling step, here ${step}: a finer one finds more and sharper ones. Compare surfaces at the same step and cut-offs.`,
    ),
  ];
}
