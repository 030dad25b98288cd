// What speed, viscosity, temperature or load gives the film that I need?

import { fill, html, patch } from "../../ui/dom.js";
import { noteTexts } from "../../ui/notes.js";
import { aside, button, tile } from "../../ui/parts.js";
import { contactGroups } from "../physics/contact/groups.js";
import { FLUID_TEMPERATURE, isNamed } from "../physics/contact/named-fluid.js";
import { CONTACT_PRESETS } from "../physics/contact/presets.js";
import {
  estimateReal,
  isOnGuesses,
  realOil,
  sourceLabel,
  withRealOil,
} from "../physics/contact/real-oil.js";
import { speedInputs } from "../physics/contact/speeds.js";
import { PAPERS } from "../papers.js";
import { QUESTION, UNKNOWNS, isSolved, keptAlpha } from "./design/form.js";
import { designPlot } from "./design/plot.js";

/** @import { Task, Work } from "../../engine/task.js" */
/** @import { Design, Noted, Question } from "../../oilfilm.js" */
/** @import { Context, Tool } from "../../widget/tool.js" */

const CURVE =
  "The curve is an estimate, by our fit and any correction factors. An answer by the solver may lie a little off it.";

/**
 * The inputs that put the answer into the contact.
 * @param {Context} context
 * @param {number} answer
 * @param {Design["speeds"]} speeds
 * @returns {Record<string, string>}
 */
function answerInputs({ engine, units, value, request }, answer, speeds) {
  const unknown = value("design-unknown");
  if (unknown === "speed" && speeds) return speedInputs(units, { u1: speeds[0], u2: speeds[1] });
  const { key, measure } = UNKNOWNS[unknown];
  const inputs = {
    [unknown === "temperature" && isNamed(value) ? FLUID_TEMPERATURE : key]: units.write(
      answer,
      measure,
    ),
  };
  if (unknown !== "viscosity" || value("oil-entry") === "direct") return inputs;
  return {
    ...inputs,
    "oil-entry": "direct",
    alpha: units.write(keptAlpha(engine, request("contact")), "alpha"),
  };
}

/** @type {Tool} */
export default {
  groups: (engine) => [QUESTION, ...withRealOil(engine, contactGroups(engine), { when: isSolved })],
  presets: CONTACT_PRESETS,
  sliders: ["design-lambda", "design-minimum", "design-central"],
  sources: [PAPERS.wheeler, PAPERS.sperka],
  create(context) {
    const { units, value, request, headline, summary } = context;
    /** @type {Task<Noted<Design>>} */
    const task = context.task({ onChange: show });

    const chart = context.chart();
    // Only the fit is quick enough to follow a slider.
    const isSolving = () => isSolved(value) && !context.isDragging();
    const oil = () => (isSolving() ? realOil(context) : undefined);
    /** @returns {Question} */
    const question = () => request("question");

    function show() {
      const design = context.isDragging()
        ? context.engine.solveFor(request("contact"), { ...question(), source: "formula" })
        : task.value;
      for (const part of [headline, chart.element]) part.classList.toggle("outdated", !design);
      context.publish(design ?? {});
      if (!design) return fill(summary, html("p", { role: "status" }, "Searching…"));
      const { limit, measure, side, kept } = UNKNOWNS[value("design-unknown")];
      const { value: answer, present, target, speeds } = design;
      patch(
        headline,
        tile(
          limit,
          answer === null ? "None" : units.show(answer, measure),
          sourceLabel(isSolving(), oil()),
        ),
        tile("At present", units.show(present, measure)),
        tile(
          "Film needed",
          units.show(target, "film"),
          value("design-goal") === "central" ? "central" : "minimum",
        ),
      );
      chart.show(designPlot(context, design, oil()));
      context.warn(design.codedNotes.filter((note) => !isOnGuesses(note)));
      const canOpen =
        answer !== null &&
        !(value("design-unknown") === "viscosity" && value("pressure-law") === "yasutomi");
      fill(
        summary,
        answer !== null &&
          html("p", {}, `The film is thick enough ${side} ${units.show(answer, measure)}. ${kept}`),
        canOpen &&
          html(
            "p",
            {},
            button("Open it in the calculator", () =>
              context.open("film", answerInputs(context, answer, speeds)),
            ),
          ),
        ...noteTexts(design.codedNotes.filter(isOnGuesses), units).map((text) => aside(text)),
      );
    }

    /** @type {Work<Noted<Design>>} */
    async function search({ call, settle }) {
      await settle();
      return call("solveFor", [request("contact"), { ...question(), ...oil() }]);
    }

    return {
      stage: {
        title: "Film and target",
        picture: [html("div", { class: "awaited" }, chart.element)],
        caption: [aside(CURVE)],
      },
      details: [],
      update() {
        estimateReal(context, request("contact"), oil());
        if (context.isDragging()) task.clear();
        else task.follow(search);
        show();
      },
    };
  },
};
