// What speed, viscosity, temperature or load gives the film that I need?

import { fill, html, patch } from "../../ui/dom.js";
import { is } from "../../ui/form/spec.js";
import { noteTexts, noteWarnings } from "../../ui/notes.js";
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
import { PAPERS } from "../papers.js";

/** @import { Task } from "../../engine/task.js" */
/** @import { Design, MeasureId, Noted, Question } from "../../oilfilm.js" */
/** @import { Group } from "../../ui/form/spec.js" */
/** @import { Context, Tool } from "../../widget/tool.js" */

/** @type {Record<string, { name: string, measure: MeasureId, key: string, limit: string, side: string, kept: string }>} */
const UNKNOWNS = {
  speed: {
    name: "Mean speed",
    measure: "speed",
    key: "u1",
    limit: "Lowest speed",
    side: "at a mean speed of at least",
    kept: "Both speeds change in proportion.",
  },
  viscosity: {
    name: "Viscosity",
    measure: "viscosity",
    key: "viscosity",
    limit: "Thinnest oil",
    side: "at a viscosity of at least",
    kept: "It is the dynamic one at the inlet, and α stays.",
  },
  temperature: {
    name: "Temperature",
    measure: "temperature",
    key: "oil-temperature",
    limit: "Hottest inlet",
    side: "up to",
    kept: "Viscosity and α follow the oil's data.",
  },
  load: {
    name: "Load",
    measure: "force",
    key: "load",
    limit: "Highest load",
    side: "up to a load of",
    kept: "The film hardly depends on load, so this answer is very sensitive.",
  },
};

/** @type {Group} */
const QUESTION = {
  title: "Question",
  outlastsPresets: true,
  fields: [
    {
      key: "design-unknown",
      label: "Find the",
      value: "speed",
      path: "question.unknown",
      options: Object.entries(UNKNOWNS).map(([id, { name }]) => [id, name]),
      hint: "How slow, how thin an oil, how hot or how loaded it may run.",
    },
    {
      key: "design-goal",
      label: "That gives a",
      value: "lambda",
      options: [
        ["lambda", "Film ratio Λ"],
        ["minimum", "Minimum film"],
        ["central", "Central film"],
      ],
    },
    {
      key: "design-lambda",
      label: "Target",
      symbol: "Λ",
      measure: "number",
      value: "3",
      path: "question.lambda",
      when: is("design-goal", "lambda"),
      hint: "From 3 up, the film keeps the surfaces apart.",
    },
    {
      key: "design-minimum",
      label: "Target",
      symbol: "h_min",
      measure: "film",
      value: "200 nm",
      path: "question.minimum",
      when: is("design-goal", "minimum"),
    },
    {
      key: "design-central",
      label: "Target",
      symbol: "h_c",
      measure: "film",
      value: "400 nm",
      path: "question.central",
      when: is("design-goal", "central"),
    },
    {
      key: "design-source",
      label: "By",
      value: "solver",
      path: "question.source",
      options: [
        ["solver", "The solver"],
        ["formula", "Our fit"],
      ],
      hint: "The solver matches “Film thickness”, and takes a real oil; our fit is quicker.",
    },
  ],
};

const isSolved = is("design-source", "solver");

/**
 * The inputs that put the answer into the contact.
 * @param {Context} context
 * @param {number} answer
 * @param {Design["speeds"]} speeds
 * @returns {Record<string, string>}
 */
function answerInputs({ engine, units, value, request }, answer, speeds) {
  const unknown = value("design-unknown");
  if (unknown === "speed" && speeds)
    return { u1: units.write(speeds[0], "speed"), u2: units.write(speeds[1], "speed") };
  const { key, measure } = UNKNOWNS[unknown];
  const inputs = {
    [unknown === "temperature" && isNamed(value) ? FLUID_TEMPERATURE : key]: units.write(
      answer,
      measure,
    ),
  };
  if (unknown !== "viscosity" || value("oil-entry") === "direct") return inputs;
  const { G } = engine.parameters(request("contact"));
  return {
    ...inputs,
    "oil-entry": "direct",
    alpha: units.write(G / engine.hertz(request("contact")).modulus, "alpha"),
  };
}

/** @type {Tool} */
export default {
  groups: (engine) => [QUESTION, ...withRealOil(engine, contactGroups(engine), { when: isSolved })],
  presets: CONTACT_PRESETS,
  sources: [PAPERS.wheeler, PAPERS.sperka],
  create(context) {
    const { units, value, request, headline, summary } = context;
    /** @type {Task<Noted<Design>>} */
    const task = context.task({ onChange: show });

    const oil = () => (isSolved(value) ? realOil(context) : undefined);

    function show() {
      const design = task.value;
      headline.classList.toggle("outdated", !design);
      context.publish(design ?? {});
      if (!design) return fill(summary, html("p", { role: "status" }, "Searching…"));
      const { limit, measure, side, kept } = UNKNOWNS[value("design-unknown")];
      const { value: answer, present, target, speeds } = design;
      patch(
        headline,
        tile(
          limit,
          answer === null ? "None" : units.show(answer, measure),
          sourceLabel(isSolved(value), oil()),
        ),
        tile("At present", units.show(present, measure)),
        tile(
          "Film needed",
          units.show(target, "film"),
          value("design-goal") === "central" ? "central" : "minimum",
        ),
      );
      const canOpen =
        answer !== null &&
        !(value("design-unknown") === "viscosity" && value("pressure-law") === "yasutomi");
      fill(
        summary,
        answer !== null &&
          html("p", {}, `The film is thick enough ${side} ${units.show(answer, measure)}. ${kept}`),
        ...noteWarnings(
          design.codedNotes.filter((note) => !isOnGuesses(note)),
          units,
        ),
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

    return {
      details: [],
      update() {
        estimateReal(context, request("contact"), oil());
        task.follow(async ({ call, settle }) => {
          await settle();
          return call("solveFor", [
            request("contact"),
            { .../** @type {Question} */ (request("question")), ...oil() },
          ]);
        });
        show();
      },
    };
  },
};
