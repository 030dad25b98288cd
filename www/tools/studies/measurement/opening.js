// From a user's table to the films that are compared.

import { isInputError, refusal } from "../../../engine/errors.js";
import { html, patch } from "../../../ui/dom.js";
import { noteTexts, remark } from "../../../ui/notes.js";
import { fileOpener } from "../../../ui/opener.js";
import { aside } from "../../../ui/parts.js";
import { DECIMAL_MARK, unitChoices } from "../../../ui/questions.js";
import { rigBodies } from "../../physics/contact/rig.js";
import { ORIGIN, PLAIN_FILM } from "./form.js";
import { sweepName } from "./sweeps.js";

/** @import { FilmTable, Noted } from "../../../oilfilm.js" */
/** @import { Question } from "../../../ui/questions.js" */
/** @import { Context } from "../../../widget/tool.js" */

/**
 * @typedef {object} OpenedTable
 * @property {string} name
 * @property {Noted<FilmTable>} films
 * @property {number} chosen The place of the sweep that the answer is about.
 * @property {Noted<FilmTable>} [asMinimum] The other reading, if the heading does not name its film.
 */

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
  if (!table) throw refusal("origin", NO_FILE);
  const isCentral = context.value(PLAIN_FILM.key) === "central";
  return isCentral || !table.asMinimum ? table : { ...table, films: table.asMinimum };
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
  const notes = html("div");
  const assumption = html(
    "div",
    { class: "caption" },
    html("p", {}, "The film in your table is the:"),
    context.tabs(PLAIN_FILM),
  );
  const opener = fileOpener(context, {
    label: "Open a table",
    hint: "A PCS rig's file, or speeds and films in Excel or text.",
    pasting: "columns",
    maxBytes: context.engine.maxMeasurementBytes(),
    questions: questions(context),
    preview: "previewMeasurements",
    async read({ name, bytes, options, call }) {
      const readAs = (/** @type {string} */ plainFilm) =>
        call("readMeasurements", [bytes, { plainFilm, ...options }]);
      const films = await readAs("central").catch((error) => {
        // Either film will do.
        if (isInputError(error) && error.field === "centralColumn") opener.offer("minimumColumn");
        throw error;
      });
      const asMinimum = films.assumedFilm ? await readAs("minimum") : undefined;
      context.attach(KEY, { name, films, asMinimum, chosen: 0 });
      context.set({ [ORIGIN.key]: "file" });
      return films;
    },
  });

  /** @type {HTMLSelectElement} */
  const menu = html("select", {
    onchange: () => context.attach(KEY, { ...shown, chosen: menu.selectedIndex }),
  });
  /** @type {OpenedTable | undefined} */
  let shown;
  const sweeps = html("label", { class: "chooser" }, "Sweep", menu);

  return {
    element: opener.element,
    sweeps,
    about: html("div", { class: "caption" }, assumption, notes),
    /** @param {OpenedTable} [table] */
    show(table) {
      shown = table && context.attachment(KEY);
      assumption.hidden = !table?.films.assumedFilm;
      const guess = `The heading does not say which film this is, so it is taken as the ${context.value(PLAIN_FILM.key)} film.`;
      context.warn(assumption.hidden ? [] : [remark("warning", guess)], "file");
      const texts = noteTexts(table?.films.codedNotes ?? [], context.units);
      patch(
        notes,
        table && aside(`“${table.name}”. ${texts.join(" ")}`),
        table?.films.rig && rigBodies(context, "glass"),
      );
      const all = table?.films.sweeps ?? [];
      sweeps.hidden = all.length < 2;
      patch(menu, ...all.map((films) => html("option", {}, sweepName(context.units, films))));
      menu.selectedIndex = table?.chosen ?? 0;
    },
  };
}
