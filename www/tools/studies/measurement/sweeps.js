// Several sweeps of one oil: the contact of each, and their α side by side.

import { html, patch } from "../../../ui/dom.js";
import { remark } from "../../../ui/notes.js";
import { button, card, warnings } from "../../../ui/parts.js";
import { table } from "../../../ui/table.js";
import { asTested, describeConditions } from "../../physics/contact/rig.js";
import { sheetOf } from "../../physics/contact/temperature.js";

/** @import { Contact, FilmSweep, MeasurementComparison } from "../../../oilfilm.js" */
/** @import { Plot, PlotSeries } from "../../../ui/chart/plot.js" */
/** @import { Units } from "../../../ui/format.js" */
/** @import { Context } from "../../../widget/tool.js" */

/**
 * @typedef {object} Sweep
 * @property {FilmSweep} films
 * @property {Contact} [contact] None if the oil's viscosity is not known at its temperature.
 * @property {MeasurementComparison} [answer]
 */

/** One viscosity serves for sweeps that are this close, in K. */
const SAME_TEMPERATURE = 3;
const ONE_VISCOSITY =
  "The sweeps are at different temperatures, and the form has one viscosity. Give the oil by its grade, data sheet or name, and each sweep gets its own α.";

/** @type {(a: FilmSweep, b: FilmSweep) => boolean} */
const areAsWarm = (a, b) =>
  Math.abs((a.temperature ?? 0) - (b.temperature ?? 0)) <= SAME_TEMPERATURE;

/**
 * @param {Units} units
 * @param {FilmSweep} films
 */
export function sweepName(units, { number, load, temperature }) {
  return `${describeConditions(units, { load, temperature })} (no.\u00a0${number})`;
}

/**
 * @param {FilmSweep[]} all
 * @param {FilmSweep} chosen
 * @param {Contact} contact The form's.
 * @param {boolean} isOwn Whether each brings its own load and temperature.
 * @returns {Sweep[]}
 */
export function withContacts(all, chosen, contact, isOwn) {
  return all.map((films) => {
    const isKnown = (isOwn && sheetOf(contact)) || areAsWarm(films, chosen);
    const { load, temperature } = isOwn ? films : { load: null, temperature: null };
    return { films, contact: isKnown ? asTested(contact, { load, temperature }) : undefined };
  });
}

/**
 * What the chosen sweep takes from its file, and what from the form.
 * @param {Context} context
 * @param {Sweep} sweep
 */
export function conditionRemarks({ engine, units }, { films: { load, temperature }, contact }) {
  const sheet = contact && sheetOf(contact);
  const [force, warmth] = [units.show(load, "force"), units.show(temperature, "temperature")];
  const viscosity = sheet && units.show(engine.oil(sheet).viscosity, "viscosity");
  const oil = viscosity
    ? `At the file's ${warmth}, the oil in the form has ${viscosity}, and α rests on that.`
    : `The viscosity in the form is taken as that at the file's ${warmth}, and α rests on that.`;
  const text = [load && `The load is the file's, ${force}.`, temperature && oil].filter(Boolean);
  return text.length > 0 ? [remark("caution", text.join(" "))] : [];
}

/**
 * @param {Context} context
 * @param {Sweep[]} sweeps Those with an α.
 * @returns {Plot}
 */
function alphaPlot({ engine }, sweeps) {
  const byLoad = sweeps.every(({ films }) => areAsWarm(films, sweeps[0].films));
  const points = sweeps
    .map(({ films, contact, answer }) => ({
      x: (byLoad ? films.load : films.temperature) ?? NaN,
      alpha: answer?.fit.alpha,
      sheet: contact && sheetOf(contact),
    }))
    .sort((a, b) => a.x - b.x);
  const x = points.map((point) => point.x);
  const own = points.map(({ sheet }) => (sheet ? engine.oil(sheet).alpha : NaN));
  /** @type {PlotSeries[]} */
  const series = [
    {
      name: "Fitted",
      x,
      y: points.map(({ alpha }) => alpha?.value ?? NaN),
      color: 0,
      style: "points",
    },
    {
      name: "95 % interval",
      x: x.flatMap((at) => [at, at, NaN]),
      y: points.flatMap(({ alpha }) => [...(alpha?.interval ?? [NaN, NaN]), NaN]),
      color: 0,
    },
  ];
  if (own.some(Number.isFinite))
    series.push({ name: "The oil in the form", x, y: own, color: 1, style: "dashed" });
  const margin = 0.08 * (x[x.length - 1] - x[0]);
  const ends = margin > 0 && { min: x[0] - margin, max: x[x.length - 1] + margin };
  return {
    title: `α against ${byLoad ? "load" : "temperature"}`,
    x: byLoad
      ? { name: "Load", measure: "force", ...ends }
      : { name: "Temperature", measure: "temperature", ...ends },
    y: { name: "Effective α", measure: "alpha", min: 0 },
    series,
  };
}

/** @param {Context} context */
export function sweepsCard(context) {
  const { units } = context;
  const [chart, rows, advice] = [context.chart(), html("div"), html("div", { class: "caption" })];
  const element = card("α of each sweep", advice, chart.element, rows);
  const toGrade = () => context.set({ "oil-entry": "grade", "measured-conditions": undefined });

  /** @param {Sweep} sweep */
  function row({ films, answer }) {
    const alpha = answer?.fit.alpha;
    const interval = alpha?.interval && units.range(alpha.interval, "alpha");
    return [sweepName(units, films), units.show(alpha?.value, "alpha"), interval ?? "–"];
  }

  return {
    element,
    /** @param {Sweep[]} sweeps */
    show(sweeps) {
      element.hidden = sweeps.length < 2;
      const fitted = sweeps.filter(({ answer }) => answer?.fit.alpha);
      chart.element.hidden = fitted.length < 2;
      chart.show(fitted.length < 2 ? undefined : alphaPlot(context, fitted));
      if (element.hidden) return;
      const lacksViscosity = sweeps.some(({ contact }) => !contact);
      patch(
        advice,
        ...warnings(lacksViscosity ? [ONE_VISCOSITY] : []),
        lacksViscosity && html("p", {}, button("Give the oil by its grade", toGrade)),
      );
      patch(rows, table("α of each sweep", ["Sweep", "α", "95 % interval"], sweeps.map(row)));
    },
  };
}
