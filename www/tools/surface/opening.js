// From a user's file to the surface that the tools share.

import { explain, isCancellation, isInputError } from "../../engine/errors.js";
import { html, patch } from "../../ui/dom.js";
import { fileControl } from "../../ui/file.js";
import { aside, warnings } from "../../ui/parts.js";
import { progressBar } from "../../ui/progress.js";
import { fileQuestions } from "../../ui/questions.js";
import { surfaceQuestions } from "./questions.js";

/** @import { Context } from "../../widget/tool.js" */
/** @import { OpenedSurface } from "./analysing.js" */

const PREVIEW_BYTES = 500_000;

/** @param {string} note */
const isOnFarValues = (note) => note.includes("far from the others");

/**
 * A guess about far-out values can change Rq many times over, so it is no small print.
 * @param {string} note
 */
const shown = (note) =>
  isOnFarValues(note)
    ? warnings([`${note} If that is wrong, change “Far-out values” under “How the file is read”.`])
    : [aside(note)];

/** @param {Context} context */
export function surfaceOpener(context) {
  const { engine } = context;
  const job = context.job({ outlastsProblems: true });
  const progress = progressBar("Reading the file");
  const notes = html("div");
  const questions = fileQuestions(engine, surfaceQuestions(engine), read);
  const hint = "A profile or an area, as text, ASCII SDF or X3P.";
  const control = fileControl(
    context,
    { label: "Open a measurement", hint, pasting: "columns", maxBytes: engine.maxFileBytes() },
    open,
  );
  /** @type {File} */
  let file;

  /** @param {File} chosen */
  async function open(chosen) {
    file = chosen;
    const head = await chosen
      .slice(0, PREVIEW_BYTES)
      .arrayBuffer()
      .catch(() => new ArrayBuffer(0));
    if (file !== chosen) return;
    questions.reset(engine.previewSurface(new Uint8Array(head)));
    read();
  }

  /** @param {number} [done] */
  function tell(done) {
    progress.element.hidden = done === undefined;
    progress.show("Reading…", done);
  }

  async function read() {
    const { name } = file;
    tell(0);
    try {
      const bytes = new Uint8Array(await file.arrayBuffer());
      const surface = await job.run("readSurface", [bytes, { name, ...questions.options() }], tell);
      const { nx, ny, dx, dy, heights } = surface;
      questions.ask();
      if (surface.notes.some(isOnFarValues)) questions.offer("extremes");
      control.tell("");
      context.attach("surface", { name, nx, ny, dx, dy, heights, notes: surface.notes });
    } catch (error) {
      if (isCancellation(error)) return;
      const isAsked = isInputError(error) && questions.ask(error);
      control.tell(
        isAsked
          ? `“${name}” is not read yet: it leaves a question open.`
          : `“${name}” could not be read. ${explain(error)}`,
      );
    }
    tell();
  }

  tell();
  return {
    element: html("div", { class: "opener" }, control.element, progress.element, questions.element),
    notes,
    update() {
      /** @type {OpenedSurface | undefined} */
      const surface =
        context.value("surface-origin") === "file" ? context.attachment("surface") : undefined;
      patch(notes, ...(surface?.notes ?? []).flatMap(shown));
    },
  };
}
