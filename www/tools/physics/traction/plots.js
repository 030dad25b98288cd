// The traction curve, and the stress along the contact.

import { solvedFriction } from "./answer.js";
import { LAW_NAMES } from "./form.js";
import { measuredPoints } from "./measured.js";

/** @import { Contact, EyringFit, Traction, TractionOptions } from "../../../oilfilm.js" */
/** @import { Plot, PlotAxis, PlotSeries } from "../../../ui/chart/plot.js" */
/** @import { Field } from "../../../ui/form/spec.js" */
/** @import { Context } from "../../../widget/tool.js" */
/** @import { MeasuredCurve } from "./measured.js" */
/** @import { SolvedPoint, Solving } from "./solving.js" */

/** A curve that goes this many times higher than the chosen one would flatten all the rest. */
const OFF_THE_CHART = 4;

/** @type {Field[]} */
export const CURVE_VIEWS = [
  {
    key: "traction-show",
    label: "Show",
    value: "friction",
    options: [
      ["friction", "Friction"],
      ["laws", "Friction by each law"],
      ["power", "Power loss"],
      ["heating", "Film heating"],
    ],
  },
  {
    key: "traction-against",
    label: "Against",
    value: "ratio",
    options: [
      ["ratio", "SRR"],
      ["speed", "Sliding speed"],
    ],
  },
  {
    key: "traction-scale",
    label: "Scale",
    value: "linear",
    options: [
      ["linear", "Linear"],
      ["log", "Logarithmic"],
    ],
  },
];

/** @type {Record<"friction" | "power" | "temperatureRise", PlotAxis>} */
const AXES = {
  friction: { name: "Friction coefficient" },
  power: { name: "Power loss", measure: "power" },
  temperatureRise: { name: "Rise in the film", measure: "temperatureStep" },
};

/**
 * @param {Context} context
 * @param {Contact} contact
 * @param {TractionOptions} options
 * @param {Traction} result
 * @param {Solving} [solving]
 * @returns {Plot}
 */
export function curvePlot({ engine, value }, contact, options, result, solving) {
  const view = value("traction-show");
  const up = view === "power" ? "power" : view === "heating" ? "temperatureRise" : "friction";
  const along = value("traction-against") === "speed" ? "slidingSpeed" : "slideRollRatio";
  const log = value("traction-scale") === "log";
  /** @param {TractionOptions} changes */
  const curveWith = (changes) => engine.tractionCurve(contact, { ...options, ...changes });
  // A film that does not heat has no temperature to show, so that view always heats it.
  const own = curveWith(view === "heating" ? { heat: options.heat || true } : {});
  const x = own[along];
  const name = `${LAW_NAMES[result.law]}${solving ? ", quick model" : ""}`;

  /** @type {PlotSeries[]} */
  const series = [{ name, x, y: own[up] ?? [], color: 0, style: "bold" }];
  /** @type {(name: string, y: Float64Array) => void} */
  const compare = (name, y) => {
    const overflows = Math.max(...y) > OFF_THE_CHART * Math.max(...own.friction);
    const color = series.length;
    series.push({ name, x, y, color, overflows, style: color % 2 ? "dashed" : "solid" });
  };
  if (view === "laws") {
    for (const { law } of result.laws.filter(({ law }) => law !== result.law)) {
      const label = `${LAW_NAMES[law]}${options.elastic ? ", viscous" : ""}`;
      compare(
        label,
        curveWith({ shear: { .../** @type {object} */ (options.shear), law }, elastic: false })
          .friction,
      );
    }
  } else if (view === "friction") {
    const { heat, elastic } = options;
    if (elastic) compare("Viscous", curveWith({ elastic: false }).friction);
    if (heat) {
      const label = elastic ? "Viscous, unheated" : "Unheated";
      compare(label, curveWith({ heat: false, elastic: false }).friction);
    }
    compare("Jacod's master curve", own.masterCurve);
  }
  const points = [...(solving?.points ?? [])].sort((a, b) => a[along] - b[along]);
  if (points.length > 0) {
    const [x, y] = [along, up].map((key) =>
      points.map((point) => point[/** @type {keyof SolvedPoint} */ (key)]),
    );
    series.push({ name: "Solver", x, y, color: view === "laws" ? 7 : 5, style: "points" });
  }
  const here = (solvedFriction(solving) ?? result)[up];
  if (typeof here === "number" && result[along] > 0) {
    series.push({
      name: "Your case",
      x: [result[along]],
      y: [here],
      color: "text",
      style: "marker",
    });
  }
  /** @type {PlotAxis} */
  const axis =
    along === "slidingSpeed"
      ? { name: "Sliding speed", measure: "speed" }
      : { name: "Slide-roll ratio" };
  return {
    title: `${AXES[up].name} against ${axis.name.toLowerCase()}`,
    x: { ...axis, log, min: log ? undefined : 0 },
    y: { ...AXES[up], min: 0 },
    series,
  };
}

/**
 * A plot of friction, with measured points and the curve that was fitted to them.
 * @param {Plot} plot
 * @param {Context} context
 * @param {MeasuredCurve | undefined} measured
 * @param {EyringFit | undefined} fit
 * @returns {Plot}
 */
export function withMeasured(plot, { value, units }, measured, fit) {
  const ratios = measured?.step.slideRollRatio;
  if (!ratios || plot.y.name !== AXES.friction.name) return plot;
  const isSpeed = value("traction-against") === "speed";
  const { step } = measured;
  const ownSpeed = fit?.curve ? fit.curve.slidingSpeed[0] / fit.curve.slideRollRatio[0] : NaN;
  const x = isSpeed ? ratios.map((ratio, row) => ratio * (step.speed?.[row] ?? ownSpeed)) : ratios;
  const points = measuredPoints(step, x);
  const series = [...plot.series, points];
  if (fit?.curve) {
    const name = `Fitted, τ₀ = ${units.show(fit.eyringStress, "pressure")}`;
    const along = fit.curve[isSpeed ? "slidingSpeed" : "slideRollRatio"];
    series.push({ name, x: along, y: fit.curve.friction, color: "text" });
  }
  // The points would be lost at the start of the model's range.
  const last = Float64Array.from(points.x).reduce((most, at) => (at > most ? at : most), 0);
  const isNarrow = step.kind === "traction" && !plot.x.log && last > 0;
  return { ...plot, x: isNarrow ? { ...plot.x, max: 1.1 * last } : plot.x, series };
}

/**
 * @param {Traction} result
 * @param {boolean} isLimited Whether the limiting stress is applied.
 * @returns {Plot}
 */
export function stressPlot({ profile: { position: x, viscous, elastic, limit } }, isLimited) {
  /** @type {PlotSeries[]} */
  const series = [{ name: "Viscous", x, y: viscous, color: elastic ? 1 : 0 }];
  if (elastic) series.push({ name: "With elasticity", x, y: elastic, color: 0, style: "bold" });
  const name = isLimited ? "Limiting stress" : "Limiting stress (not applied)";
  series.push({ name, x, y: limit, color: "text", style: "dotted" });
  return {
    title: "Shear stress along the contact",
    x: { name: "Along the motion, x", measure: "size" },
    y: { name: "Shear stress", measure: "pressure", min: 0 },
    series,
  };
}
