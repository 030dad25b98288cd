// How do measured films compare with theory, and what α do they imply?

import { html, patch } from "../../ui/dom.js";
import { equations, tex } from "../../ui/math.js";
import { aside, card } from "../../ui/parts.js";
import { progressBar } from "../../ui/progress.js";
import { realOil } from "../physics/contact/real-oil.js";
import { SIMULATED, deviations, meaning, tiles } from "./measurement/answer.js";
import {
  CONDITIONS,
  MEASUREMENT_PRESETS,
  PLAIN_FILM,
  SHOWN,
  measurementGroups,
} from "./measurement/form.js";
import { chosenTable, tableOpener } from "./measurement/opening.js";
import { comparisonPlot } from "./measurement/plot.js";
import { conditionRemarks, sweepsCard, withContacts } from "./measurement/sweeps.js";
import { PAPERS } from "../papers.js";

/** @import { Run, Task } from "../../engine/task.js" */
/** @import { ComparisonOptions, Contact, MeasurementComparison, MeasuredFilms, Noted } from "../../oilfilm.js" */
/** @import { Tool } from "../../widget/tool.js" */
/** @import { Sweep } from "./measurement/sweeps.js" */

const EQUATIONS = [
  tex`S(α) = Σ (\text{ln} h_i - \text{ln} h(u_i, α))^2`,
  tex`Δ \text{ln} α = t_{95} \sqrt{\frac{S}{(n - 1) Σ (∂ \text{ln} h / ∂ \text{ln} α)^2}}`,
];
const FITTED = "The curve is the model at the α that fits best.";
const UNFITTED =
  "No α fits these films, so the curve is at the α in the form. Check the viscosity and the bodies.";
const SPARES = "Under “more” are the solver and every formula, at the α in the form.";
const METHOD =
  "The effective α makes S least; t is Student's, for n − 1 degrees of freedom. That α takes up every error of the model, the viscosity and the film's calibration, and the interval covers none of them. Our fit and the solver take the real oil, in pure rolling; the published formulas are isothermal, Newtonian and fully flooded. All are for smooth surfaces. The solver runs at 4 to 9 speeds, and is interpolated between them. Sperka (§3) and Gyimah (§3.4) compare their rigs with the formulas in this way.";

/** @type {Tool} */
export default {
  groups: measurementGroups,
  views: [SHOWN, PLAIN_FILM],
  presets: MEASUREMENT_PRESETS,
  sources: [PAPERS.sperka, PAPERS.gyimah],
  create(context) {
    const [chart, opener] = [context.chart(), tableOpener(context)];
    const progress = progressBar("Progress of the solver");
    const [words, rows, absent, caption] = [html("div"), html("div"), html("div"), aside()];
    const picture = html("div", { class: "awaited" }, absent, chart.element);
    const models = card("Each model against the data", rows);
    const alphas = sweepsCard(context);
    context.summary.append(words, opener.about, progress.element);
    /** @type {Task<Noted<MeasurementComparison>>} */
    const task = context.task({ onChange: show, onStop: () => progress.show("") });
    /** @type {Float64Array | undefined} Those of the table that `answer` is about; none if it is simulated. */
    let speeds;
    /** @type {Noted<MeasurementComparison> | undefined} The latest, which may be outdated. */
    let answer;
    /** @type {Sweep[]} A table's, which gain their answers one by one. */
    let sweeps = [];
    /** @type {Sweep | undefined} The one that `answer` is about. */
    let chosen;

    const isOwn = () => context.value(CONDITIONS.key) === "file";

    function show() {
      answer = task.value ?? answer;
      for (const part of [context.headline, words, picture, models, alphas.element])
        part.classList.toggle("outdated", !task.value);
      models.hidden = !answer;
      alphas.show(answer ? sweeps : []);
      if (!task.isRunning) progress.show("");
      if (!answer) return chart.show(undefined);
      const isSimulated = !speeds;
      const wanted = context.value(SHOWN.key);
      const series = answer.series.find(({ quantity }) => quantity === wanted) ?? answer.series[0];
      patch(
        absent,
        series.quantity !== wanted && aside(`The table has the ${series.quantity} film only.`),
      );
      patch(context.headline, ...tiles(context, answer, isSimulated));
      patch(caption, `${answer.fit.alpha ? FITTED : UNFITTED} ${SPARES}`);
      patch(words, meaning(context, answer));
      const origins = chosen && isOwn() ? conditionRemarks(context, chosen) : [];
      context.warn([...(isSimulated ? [SIMULATED] : origins), ...answer.codedNotes]);
      patch(rows, ...deviations(context, series));
      chart.show(comparisonPlot(answer, series, isSimulated, sweeps, context.units));
      const fits = sweeps.map(({ films: { number, load, temperature }, answer }) => ({
        number,
        load,
        temperature,
        alpha: answer?.fit.alpha ?? null,
      }));
      context.publish({ ...answer, sweeps: fits, isSimulated, isFinal: !task.isRunning });
    }

    /**
     * The formulas answer at once, and the solver follows.
     * @param {Run<Noted<MeasurementComparison>>} run
     * @param {Contact} contact
     * @param {MeasuredFilms} films
     */
    async function compare({ call, settle, report }, contact, films) {
      /** @type {ComparisonOptions} */
      const options = { ...context.request("fit"), ...realOil(context) };
      const tell = (done = 0) => progress.show("Solving at several speeds…", done);
      tell();
      const model = options.model === "solver" ? undefined : options.model;
      const quick = await call("compareMeasurements", [contact, films, { ...options, model }]);
      await compareSweeps(call, { ...options, model });
      report(quick);
      await settle();
      if (model !== options.model) await compareSweeps(call, options);
      return call("compareMeasurements", [contact, films, { ...options, solver: true }], tell);
    }

    /**
     * @param {Run<unknown>["call"]} call
     * @param {ComparisonOptions} options
     */
    async function compareSweeps(call, options) {
      for (const sweep of sweeps.length > 1 ? sweeps : []) {
        const { contact, films } = sweep;
        if (contact) sweep.answer = await call("compareMeasurements", [contact, films, options]);
      }
    }

    return {
      stage: {
        title: "Film against speed",
        opener: opener.element,
        controls: [context.tabs(SHOWN), opener.sweeps],
        picture: [picture],
        caption: [caption],
      },
      details: [
        alphas.element,
        models,
        card("Method", equations("The fit and its interval", EQUATIONS), aside(METHOD)),
      ],
      update() {
        const table = chosenTable(context);
        // The engine puts each measured speed in place of these.
        const typed = { .../** @type {Contact} */ (context.request("contact")), u1: 0, u2: 0 };
        const measured = table?.films.sweeps[table.chosen];
        const films =
          measured ??
          context.engine.simulateMeasurements(typed, {
            ...context.request("simulation"),
            ...realOil(context),
          });
        opener.show(table);
        // Even greyed, another table's α must not stand under this one's name.
        if (speeds !== measured?.speed) {
          [speeds, answer] = [measured?.speed, undefined];
          for (const part of [context.headline, words]) patch(part);
          context.warn([]);
        }
        task.follow((run) => {
          sweeps = measured ? withContacts(table.films.sweeps, measured, typed, isOwn()) : [];
          chosen = sweeps.find((sweep) => sweep.films === measured);
          return compare(run, chosen?.contact ?? typed, films);
        }, context.value(PLAIN_FILM.key));
        show();
      },
    };
  },
};
