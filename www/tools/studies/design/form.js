// What is asked for, and what it should reach.

import { is } from "../../../ui/form/spec.js";
import { gradeTemperature } from "../grades/form.js";

/** @import { MeasureId } from "../../../oilfilm.js" */
/** @import { Group } from "../../../ui/form/spec.js" */

/** @type {Record<string, { name: string, measure: MeasureId, key: string, limit: string, kind: "lowest" | "highest", side: string, kept: string }>} */
export const UNKNOWNS = {
  speed: {
    name: "Mean speed",
    measure: "speed",
    key: "mean-speed",
    limit: "Lowest speed",
    kind: "lowest",
    side: "at a mean speed of at least",
    kept: "Both speeds change in proportion.",
  },
  viscosity: {
    name: "Viscosity",
    measure: "viscosity",
    key: "viscosity",
    limit: "Thinnest oil",
    kind: "lowest",
    side: "at a viscosity of at least",
    kept: "It is the dynamic one at the inlet, and α stays.",
  },
  temperature: {
    name: "Temperature",
    measure: "temperature",
    key: "oil-temperature",
    limit: "Hottest inlet",
    kind: "highest",
    side: "up to",
    kept: "Viscosity and α follow the oil's data.",
  },
  load: {
    name: "Load",
    measure: "force",
    key: "load",
    limit: "Highest load",
    kind: "highest",
    side: "up to a load of",
    kept: "The film hardly depends on load, so this answer is very sensitive.",
  },
};

/** @type {Group} */
export const QUESTION = {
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
        ["formula", "The estimate"],
      ],
      hint: "The solver matches “Film thickness”; the estimate is quicker.",
    },
    gradeTemperature("design"),
  ],
};

export const isSolved = is("design-source", "solver");
