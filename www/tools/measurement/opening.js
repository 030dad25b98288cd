// From a user's table to the films that are compared.

import { explain, isCancellation, isInputError, refusal } from "../../engine/errors.js";
import { html, patch } from "../../ui/dom.js";
import { fileControl } from "../../ui/file.js";
import { aside } from "../../ui/parts.js";
import { DECIMAL_MARK, fileQuestions, unitChoices } from "../../ui/questions.js";
import { ORIGIN } from "./form.js";

/** @import { MeasurementFile } from "../../oilfilm.js" */
/** @import { Question } from "../../ui/questions.js" */
/** @import { Context } from "../../widget/tool.js" */

/** @typedef {{ name: string, films: MeasurementFile }} OpenedTable */

const KEY = "measured-films";
const NO_FILE =
  "These inputs need a table of films, which links and saved cases do not hold. Open it, or choose simulated films.";

/**
 * The user's table, unless simulated films were chosen.
 * @param {Context} context
 * @returns {OpenedTable | undefined}
 */
export function chosenTable(context) {
  if (context.value(ORIGIN.key) !== "file") return undefined;
  /** @type {OpenedTable | undefined} */
  const table = context.attachment(KEY);
  if (table) return table;
  throw refusal("origin", NO_FILE);
}

/**
 * Each key is an option of `readMeasurements`.
 * @param {Context} context
 * @returns {Question[]}
 */
function questions({ engine }) {
  /** @type {(key: string, label: string, hint: string) => Question} */
  const column = (key, label, hint) => ({ key, label, hint, measure: "number", optional: true });
  const orNone = "Its number; 0 if there is none.";
  const films = new Set([...engine.unitMenu("film"), ...engine.unitMenu("size")]);
  return [
    column("speedColumn", "Column of the mean speed", "Its number, from 1."),
    column("centralColumn", "Column of the central film", orNone),
    column("minimumColumn", "Column of the minimum film", orNone),
    { key: "speedUnit", label: "Unit of speeds", options: unitChoices(engine.unitMenu("speed")) },
    { key: "filmUnit", label: "Unit of films", options: unitChoices(films) },
    DECIMAL_MARK,
  ];
}

/** @param {Context} context */
export function tableOpener(context) {
  const job = context.job({ outlastsProblems: true });
  const notes = html("div");
  const asking = fileQuestions(context.engine, questions(context), () => read(false));
  const control = fileControl(
    {
      label: "Open a table",
      hint: "Mean speed, and central film, minimum film or both, as text or CSV.",
      pasting: "columns",
      maxBytes: context.engine.maxMeasurementBytes(),
    },
    (chosen) => {
      file = chosen;
      read(true);
    },
  );
  /** @type {File} */
  let file;

  /** @param {boolean} isNew */
  async function read(isNew) {
    const { name } = file;
    control.tell("");
    try {
      const bytes = new Uint8Array(await file.arrayBuffer());
      if (isNew) asking.reset(await job.run("previewMeasurements", [bytes]));
      const films = await job.run("readMeasurements", [bytes, asking.options()]);
      asking.ask();
      context.attach(KEY, { name, films });
      context.set({ [ORIGIN.key]: "file" });
    } catch (error) {
      if (isCancellation(error)) return;
      const isAsked = isInputError(error) && asking.ask(error);
      // Either film will do.
      if (isAsked && error.field === "centralColumn") asking.offer("minimumColumn");
      control.tell(
        isAsked
          ? `“${name}” is not read yet: it leaves a question open.`
          : `“${name}” could not be read. ${explain(error)}`,
      );
    }
  }

  return {
    element: html("div", {}, control.element, asking.element, notes),
    /** @param {OpenedTable} [table] */
    show: (table) =>
      patch(notes, table && aside(`“${table.name}”. ${table.films.notes.join(" ")}`)),
  };
}
