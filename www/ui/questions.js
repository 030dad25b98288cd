// What the user can say about a file that leaves something open, beside a preview of it.

import { isInputError, unreadable } from "../engine/errors.js";
import { html, patch } from "./dom.js";
import { FieldView } from "./form/field.js";
import { button, fold } from "./parts.js";
import { table } from "./table.js";

/** @import { Engine } from "../engine/load.js" */
/** @import { PreviewRow } from "../oilfilm.js" */
/** @import { Field } from "./form/spec.js" */

/** @typedef {Omit<Field, "value">} Question Its key is an option of the file's reader. */

/** @type {[string, string]} */
export const AS_IN_FILE = ["", "As the file says"];

/** @type {Question} */
export const DECIMAL_MARK = {
  key: "decimal",
  label: "Decimal mark",
  options: [AS_IN_FILE, ["point", "Point: 1,234.5"], ["comma", "Comma: 1.234,5"]],
};

/**
 * @param {Iterable<string>} units
 * @returns {[string, string][]}
 */
export function unitChoices(units) {
  return [AS_IN_FILE, ...[...units].map((unit) => /** @type {[string, string]} */ ([unit, unit]))];
}

/**
 * @param {Engine} engine
 * @param {Question[]} questions
 * @param {() => void} onAnswer
 */
export function fileQuestions(engine, questions, onAnswer) {
  /** @type {Map<string, string>} */
  const answers = new Map();
  const views = new Map(
    questions.map((field) => {
      const view = new FieldView({ ...field, value: "" }, engine, (text) => {
        answers.set(field.key, text);
        if (field.options) onAnswer();
      });
      return [field.key, view];
    }),
  );
  const [preview, asked, others] = [html("div"), html("div"), html("div")];
  const element = fold(
    "How the file is read",
    asked,
    preview,
    fold("Other settings", others),
    button("Read again", onAnswer),
  );
  // A sandboxed frame may not submit a form, so there is none.
  element.addEventListener("keydown", ({ key, target, isComposing }) => {
    if (key === "Enter" && !isComposing && target instanceof HTMLInputElement) onAnswer();
  });
  element.classList.add("questions");
  element.hidden = true;

  return {
    element,
    options: () => Object.fromEntries([...answers].filter(([, text]) => text !== "")),

    /** For a new file. */
    reset() {
      answers.clear();
      patch(preview);
      element.hidden = questions.length === 0;
      element.open = false;
      for (const view of views.values()) {
        view.show(() => "");
        others.append(view.element);
      }
    },

    /** @param {PreviewRow[]} rows None if the file is no table. */
    preview(rows) {
      const width = Math.max(0, ...rows.map(({ cells }) => cells.length));
      const columns = Array.from({ length: width }, (_, i) => `Column ${i + 1}`);
      const cells = rows.map(({ line, cells }) => [String(line), ...cells]);
      patch(preview, width > 0 && table("The file's first rows", ["Line", ...columns], cells));
    },

    /** @param {string} key A question to put beside the open one. */
    offer: (key) => asked.append(views.get(key)?.element ?? ""),

    /**
     * Puts the question that an error is about, if there is one, and clears the others.
     * @param {{ field: string, reason: string }} [error]
     */
    ask(error) {
      const open = views.get(error?.field ?? "");
      if (open) asked.append(open.element);
      for (const view of views.values())
        view.tell({ error: view === open ? error?.reason : undefined });
      element.open = open !== undefined || (error !== undefined && preview.hasChildNodes());
      return open !== undefined;
    },

    /**
     * Says why a file was not read, and puts the question that would settle it.
     * @param {string} name
     * @param {unknown} error
     */
    explain(name, error) {
      return isInputError(error) && this.ask(error)
        ? `“${name}” is not read yet: it leaves a question open.`
        : unreadable(name, error);
    },
  };
}
