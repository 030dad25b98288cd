// What the user can say about a file that leaves something open, beside a preview of it.

import { html, patch } from "../../ui/dom.js";
import { FieldView } from "../../ui/form/field.js";
import { button, fold } from "../../ui/parts.js";
import { table } from "../../ui/table.js";

/** @import { Engine } from "../../engine/load.js" */
/** @import { PreviewRow, ReadOptions } from "../../oilfilm.js" */
/** @import { Field } from "../../ui/form/spec.js" */

/** @type {[string, string]} */
const AS_IN_FILE = ["", "As the file says"];

/**
 * Each key is an option of `readSurface`.
 * @param {Engine} engine
 * @returns {Field[]}
 */
function questions(engine) {
  const lengths = new Set([...engine.unitMenu("film"), ...engine.unitMenu("size")]);
  const units = [
    AS_IN_FILE,
    ...[...lengths].map((unit) => /** @type {[string, string]} */ ([unit, unit])),
  ];
  /** @type {(key: string, label: string, measure: Field["measure"]) => Omit<Field, "value">} */
  const number = (key, label, measure) => ({ key, label, measure, optional: true });
  /** @type {Omit<Field, "value">[]} */
  const fields = [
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
    {
      key: "decimal",
      label: "Decimal mark",
      options: [AS_IN_FILE, ["point", "Point"], ["comma", "Comma"]],
    },
  ];
  return fields.map((field) => ({ ...field, value: "" }));
}

/**
 * @param {Engine} engine
 * @param {() => void} onAnswer
 */
export function fileQuestions(engine, onAnswer) {
  /** @type {Map<string, string>} */
  const answers = new Map();
  const views = new Map(
    questions(engine).map((field) => {
      const view = new FieldView(field, engine, (text) => {
        answers.set(field.key, text);
        if (field.options) onAnswer();
      });
      return [field.key, view];
    }),
  );
  const [preview, asked, others] = [html("div"), html("div"), html("div")];
  const element = fold(
    "How the file is read",
    preview,
    asked,
    fold("Other settings", others),
    button("Read again", onAnswer),
  );
  element.classList.add("questions");
  element.hidden = true;

  return {
    element,
    /** @returns {ReadOptions} */
    options: () => Object.fromEntries([...answers].filter(([, text]) => text !== "")),

    /** @param {PreviewRow[]} rows Of a new file; none if it is not text. */
    reset(rows) {
      answers.clear();
      for (const view of views.values()) {
        view.show("");
        others.append(view.element);
      }
      const width = Math.max(0, ...rows.map(({ cells }) => cells.length));
      const columns = Array.from({ length: width }, (_, i) => `Column ${i + 1}`);
      const cells = rows.map(({ line, cells }) => [String(line), ...cells]);
      patch(preview, table("The file's first rows", ["Line", ...columns], cells));
      element.hidden = rows.length === 0;
      element.open = false;
    },

    /**
     * Puts the question that an error is about, if there is one, and clears the others.
     * @param {{ field: string, reason: string }} [error]
     */
    ask(error) {
      const open = views.get(error?.field ?? "");
      if (open) asked.append(open.element);
      for (const view of views.values())
        view.tell({ error: view === open ? error?.reason : undefined });
      element.open = error !== undefined;
      return open !== undefined && !element.hidden;
    },
  };
}
