// What speed, viscosity, temperature or load gives the film that I need?

import { fill, html, patch } from "../../ui/dom.js";
import { aside, button, spare, tile } from "../../ui/parts.js";
import { contactGroups } from "../physics/contact/groups.js";
import { FLUID_TEMPERATURE, isNamed } from "../physics/contact/named-fluid.js";
import { CONTACT_PRESETS } from "../physics/contact/presets.js";
import { isOnGuesses, realOil, sourceLabel } from "../physics/contact/real-oil.js";
import { speedInputs } from "../physics/contact/speeds.js";
import { PAPERS } from "../papers.js";
import { unhurried } from "../unhurried.js";
import { QUESTION, UNKNOWNS, isSolved } from "./design/form.js";
import { designPlot } from "./design/plot.js";
import { oilAdviser } from "./grades/choosing.js";
import { gradeTile, gradeVerdict, gradesCard } from "./grades/view.js";

/** @import { Task, Work } from "../../engine/task.js" */
/** @import { Contact, Design, Noted, OilQuestion, Question } from "../../oilfilm.js" */
/** @import { Carried } from "../../ui/form/spec.js" */
/** @import { Context, Form, Tool } from "../../widget/tool.js" */

const CURVE = "The curve is the estimate. An answer by the solver may lie a little off it.";

/**
 * The inputs that put the answer into the contact, as it is shown.
 * @param {Context} context
 * @param {Design & { value: number }} design
 * @returns {Carried}
 */
function answerInputs({ units, value, carried }, { value: answer, speeds }) {
  const unknown = value("design-unknown");
  const { key, measure, kind } = UNKNOWNS[unknown];
  const text = units.writeLimit(answer, measure, kind);
  if (unknown === "speed" && speeds) {
    const [u1, u2] = speeds.map((u) => (u * units.read(text, measure)) / answer);
    return { values: speedInputs(units, { u1, u2 }) };
  }
  if (unknown === "temperature" && isNamed(value)) return { values: { [FLUID_TEMPERATURE]: text } };
  const form = unknown === "viscosity" ? carried("oil-entry", "direct") : { values: {} };
  return { ...form, values: { ...form.values, [key]: text } };
}

/**
 * @param {Form} form
 * @returns {OilQuestion}
 */
function oilQuestion(form) {
  const { lambda, minimum, central } = /** @type {OilQuestion} */ (form.request("question"));
  /** @type {Pick<OilQuestion, "temperature">} */
  const running = form.request("need");
  const subject = { contact: /** @type {Contact} */ (form.request("contact")), ...realOil(form) };
  return { ...subject, lambda, minimum, central, ...running };
}

/** @type {Tool} */
export default {
  groups: (engine) => [QUESTION, ...contactGroups(engine)],
  presets: CONTACT_PRESETS,
  sliders: ["design-lambda", "design-minimum", "design-central"],
  sources: [PAPERS.wheeler, PAPERS.sperka],
  create(context) {
    const { engine, units, value, request, headline, summary } = context;
    /** @type {Task<Noted<Design>>} */
    const task = context.task({ onChange: show });

    const [chart, grades] = [context.chart(), gradesCard(context)];
    const later = unhurried(context, grades.element);
    // Only the fit is quick enough to follow a slider.
    const isSolving = () => isSolved(value) && !context.isDragging();
    /** @returns {Question} */
    const question = () => ({
      .../** @type {Question} */ (request("question")),
      ...realOil(context),
    });
    const adviser = oilAdviser(context, show);

    function show() {
      const design = task.value ?? engine.estimateFor(request("contact"), question());
      const advice = adviser.state();
      context.publish({ ...design, oilChoice: advice?.choice ?? null });
      const { limit, measure, kind, side, kept } = UNKNOWNS[value("design-unknown")];
      const { value: answer, present, target } = design;
      const which = value("design-goal") === "central" ? "central" : "minimum";
      const shown = answer === null ? "None" : units.showLimit(answer, measure, kind);
      const source = sourceLabel(!!task.value, realOil(context));
      patch(
        headline,
        tile(limit, shown, `${source}${task.isRunning ? "; solving…" : ""}`),
        spare(tile("At present", units.show(present, measure))),
        tile("Film needed", units.show(target, "film"), which),
        gradeTile(advice, units),
      );
      // The form marks the guesses.
      context.warn(design.codedNotes.filter((note) => !isOnGuesses(note)));
      later(() => grades.show(advice));
      const canOpen =
        answer !== null &&
        !(value("design-unknown") === "viscosity" && value("pressure-law") === "yasutomi");
      const opener = (/** @type {number} */ found) =>
        button("Open it in the calculator", () => {
          const { values, implied } = answerInputs(context, { ...design, value: found });
          context.open("film", values, implied);
        });
      fill(
        summary,
        answer !== null && html("p", {}, `The film is thick enough ${side} ${shown}. ${kept}`),
        advice && gradeVerdict(advice, context),
        canOpen &&
          // The estimate would miss the target there.
          html("p", {}, Object.assign(opener(answer), { disabled: task.isRunning })),
      );
      const isConfirmed = advice?.choice.source === "solver" && !advice.isPending;
      const films = isConfirmed
        ? advice.choice.present
        : engine.estimateRealFilm(request("contact"), realOil(context));
      chart.show(designPlot(value, design, films[which]));
    }

    /** @type {Work<Noted<Design>>} */
    async function search({ call, settle }) {
      await settle();
      return call("solveFor", [request("contact"), question()]);
    }

    return {
      stage: {
        title: "Film and target",
        picture: [chart.element],
        caption: [aside(CURVE)],
      },
      details: [grades.element],
      update() {
        adviser.follow(oilQuestion, isSolved(value));
        if (isSolving()) task.follow(search);
        else task.clear();
        show();
      },
    };
  },
};
