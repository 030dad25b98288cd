// What a surface file may leave open.

import { AS_IN_FILE, DECIMAL_MARK, unitChoices } from "../../../ui/questions.js";

/** @import { Engine } from "../../../engine/load.js" */
/** @import { Question } from "../../../ui/questions.js" */

/**
 * Each key is an option of `readSurface`.
 * @param {Engine} engine
 * @returns {Question[]}
 */
export function surfaceQuestions(engine) {
  const lengths = new Set([...engine.unitMenu("film"), ...engine.unitMenu("size")]);
  const units = unitChoices(lengths);
  /** @type {(key: string, label: string, measure: Question["measure"]) => Question} */
  const number = (key, label, measure) => ({ key, label, measure, optional: true });
  return [
    { key: "lateralUnit", label: "Unit of x and y", options: units },
    { key: "heightUnit", label: "Unit of heights", options: units },
    number("step", "Step between points", "featureSize"),
    number("stepY", "Step between rows", "featureSize"),
    {
      key: "layout",
      label: "Layout",
      options: [
        AS_IN_FILE,
        ["columns", "One point a row"],
        ["matrix", "A matrix of heights"],
        ["labelled-matrix", "A matrix with x and y"],
      ],
    },
    number("xColumn", "Column of x", "number"),
    number("yColumn", "Column of y", "number"),
    number("zColumn", "Column of heights", "number"),
    number("firstLine", "First line of data", "number"),
    number("lastLine", "Last line of data", "number"),
    DECIMAL_MARK,
    {
      key: "extremes",
      label: "Far-out values",
      options: [
        ["", "Guess"],
        ["missing", "Are missing points"],
        ["kept", "Are heights"],
      ],
      hint: "A value far outside all others is mostly a mark for no data.",
    },
  ];
}
