// From a user's file to the surface that the tools share.

import { html, patch } from "../../../ui/dom.js";
import { fileControl } from "../../../ui/file.js";
import { noteTexts, remark } from "../../../ui/notes.js";
import { aside } from "../../../ui/parts.js";
import { progressBar } from "../../../ui/progress.js";
import { fileQuestions } from "../../../ui/questions.js";
import { surfaceQuestions } from "./questions.js";

/** @import { Note } from "../../../oilfilm.js" */
/** @import { Context } from "../../../widget/tool.js" */
/** @import { OpenedSurface } from "./analysing.js" */

const PREVIEW_BYTES = 500_000;

/** @param {Note} note */
const isOnFarValues = ({ code }) => code === "far-values";

const ADVICE = "If that is wrong, change “Far-out values” under “How the file is read”.";

/** @param {Context} context */
export function surfaceOpener(context) {
  const { engine } = context;
  const task = context.task({
    outlastsProblems: true,
    onChange: () => tell(),
    onStop: () => tell(),
    onError: (error) => control.tell(questions.explain(file.name, error)),
  });
  const progress = progressBar("Reading the file");
  const notes = html("div");
  const questions = fileQuestions(engine, surfaceQuestions(engine), read);
  const hint = "A profile or an area, as text, ASCII SDF or X3P.";
  const control = fileControl(
    context,
    { label: "Open a file", hint, pasting: "columns", maxBytes: engine.maxFileBytes() },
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

  function read() {
    const { name } = file;
    tell(0);
    task.start(async ({ call }) => {
      const bytes = new Uint8Array(await file.arrayBuffer());
      const surface = await call("readSurface", [bytes, { name, ...questions.options() }], tell);
      const { nx, ny, dx, dy, heights, codedNotes } = surface;
      questions.ask();
      if (codedNotes.some(isOnFarValues)) questions.offer("extremes");
      control.tell("");
      context.attach("surface", { name, nx, ny, dx, dy, heights, codedNotes });
    });
  }

  tell();
  return {
    element: html("div", { class: "opener" }, control.element, progress.element, questions.element),
    notes,
    update() {
      /** @type {OpenedSurface | undefined} */
      const surface =
        context.value("surface-origin") === "file" ? context.attachment("surface") : undefined;
      const all = surface?.codedNotes ?? [];
      // A guess about far-out values can change Rq many times over, so it is no small print.
      const grave = noteTexts(all.filter(isOnFarValues), context.units);
      context.warn(
        grave.map((text) => remark("warning", `${text} ${ADVICE}`)),
        "file",
      );
      const others = noteTexts(
        all.filter((note) => !isOnFarValues(note)),
        context.units,
      );
      patch(notes, ...others.map((text) => aside(text)));
    },
  };
}
