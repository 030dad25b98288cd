// From a user's file to the surface that the tools share.

import { html, patch } from "../../../ui/dom.js";
import { noteTexts, remark } from "../../../ui/notes.js";
import { fileOpener } from "../../../ui/opener.js";
import { aside } from "../../../ui/parts.js";
import { surfaceQuestions } from "./questions.js";

/** @import { Note } from "../../../oilfilm.js" */
/** @import { Context } from "../../../widget/tool.js" */
/** @import { OpenedSurface } from "./analysing.js" */

/** @param {Note} note */
const isOnFarValues = ({ code }) => code === "far-values";

const ADVICE = "If that is wrong, change “Far-out values” under “How the file is read”.";

/** @param {Context} context */
export function surfaceOpener(context) {
  const { engine } = context;
  const notes = html("div", { class: "caption" });
  const opener = fileOpener(context, {
    label: "Open a file",
    hint: "An instrument's own file, X3P, SDF, Excel or text.",
    pasting: "columns",
    maxBytes: engine.maxFileBytes(),
    questions: surfaceQuestions(engine),
    preview: "previewSurface",
    async read({ name, bytes, options, call, tell }) {
      const surface = await call("readSurface", [bytes, { name, ...options }], tell);
      if (surface.codedNotes.some(isOnFarValues)) opener.offer("extremes");
      context.attach("surface", { ...surface, name });
      return surface;
    },
  });

  return {
    element: opener.element,
    notes,
    update() {
      /** @type {OpenedSurface | undefined} */
      const surface =
        context.value("surface-origin") === "file" ? context.attachment("surface") : undefined;
      const all = surface?.codedNotes ?? [];
      // A guess about far-out values can change Rq many times over, so it is no small print.
      const guesses = noteTexts(all.filter(isOnFarValues), context.units);
      const grave = all.filter((note) => note.severity === "warning");
      context.warn(
        [
          ...guesses.map((text) => remark("warning", `${text} ${ADVICE}`)),
          ...grave.filter((note) => !isOnFarValues(note)),
        ],
        "file",
      );
      const others = noteTexts(
        all.filter((note) => !grave.includes(note)),
        context.units,
      );
      patch(notes, ...others.map((text) => aside(text)));
    },
  };
}
