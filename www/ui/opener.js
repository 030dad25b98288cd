// From a user's file to its data: the control that takes it, its sheet, its open questions and a preview.

import { html, patch } from "./dom.js";
import { fileControl } from "./file.js";
import { progressBar } from "./progress.js";
import { fileQuestions } from "./questions.js";

/** @import { Run } from "../engine/task.js" */
/** @import { SheetChoice } from "../oilfilm.js" */
/** @import { Context } from "../widget/tool.js" */
/** @import { FileOptions } from "./file.js" */
/** @import { Question } from "./questions.js" */

/**
 * @typedef {object} Opened
 * @property {string} name
 * @property {Uint8Array} bytes
 * @property {Record<string, string>} options The user's answers, and the sheet if one was chosen.
 * @property {Run<unknown>["call"]} call
 * @property {(done: number) => void} tell
 */

/**
 * @typedef {object} Reader
 * @property {Question[]} [questions]
 * @property {"previewSurface" | "previewMeasurements"} [preview]
 * @property {(file: Opened) => Promise<{ workbook?: SheetChoice | null }>} read It keeps what it reads.
 */

const SURFACE_ENDINGS = /\.(sur|pro|opdx?|plu|al3d|bcrf?|sdf|x3p)$/i;
/** Enough of a text for its preview. */
const HEAD_BYTES = 600_000;

/** @param {Uint8Array} bytes */
const isArchive = (bytes) => bytes[0] === 0x50 && bytes[1] === 0x4b;

/**
 * @param {Context} context
 * @param {FileOptions & Reader} reader
 */
export function fileOpener(context, { questions = [], preview, read, ...ofControl }) {
  const task = context.task({
    outlastsProblems: true,
    onChange: () => tell(),
    onStop: () => tell(),
    onError: (error) => control.tell(asking.explain(file.name, error) + elsewhere()),
  });
  const progress = progressBar("Reading the file");
  const asking = fileQuestions(context.engine, questions, start);
  const control = fileControl(context, ofControl, (chosen) => {
    file = chosen;
    sheets.hidden = true;
    choose("");
  });
  /** @type {HTMLSelectElement} */
  const menu = html("select", { onchange: () => choose(menu.value) });
  const sheets = html("label", { class: "chooser", hidden: true }, "Sheet", menu);
  /** @type {File} */
  let file;
  let sheet = "";

  /** @param {string} name Of a sheet; empty to let the engine find one. */
  function choose(name) {
    sheet = name;
    asking.reset();
    start();
  }

  function elsewhere() {
    const isAstray = SURFACE_ENDINGS.test(file.name) && preview !== "previewSurface";
    return isAstray ? " By its name it is a surface, which opens in Measured surface." : "";
  }

  /** @param {number} [done] */
  function tell(done) {
    progress.element.hidden = done === undefined;
    progress.show("Reading…", done);
  }

  /**
   * @param {string[]} names
   * @param {string} shown
   */
  function listSheets(names, shown) {
    const choices = names.map((name) => html("option", { value: name }, name));
    patch(menu, !shown && html("option", { value: "" }, "Choose one"), ...choices);
    menu.value = shown;
    sheets.hidden = names.length < 2;
  }

  function start() {
    const { name } = file;
    tell(0);
    task.start(async ({ call }) => {
      const bytes = new Uint8Array(await file.arrayBuffer());
      const head = isArchive(bytes) ? bytes : bytes.slice(0, HEAD_BYTES);
      const showRows = async (/** @type {string} */ shown) =>
        preview && asking.preview(await call(preview, [head, shown || null]));
      const options = { ...asking.options(), ...(sheet && { sheet }) };
      const { workbook } = await read({ name, bytes, options, call, tell }).catch(async (error) => {
        if (isArchive(bytes)) listSheets(await call("sheetNames", [bytes]), sheet);
        await showRows(sheet);
        throw error;
      });
      asking.ask();
      control.tell("");
      tell();
      listSheets(workbook?.sheets ?? [], workbook?.sheet ?? "");
      await showRows(workbook?.sheet ?? "");
    });
  }

  tell();
  const parts = [control.element, progress.element, sheets, asking.element];
  return { element: html("div", { class: "opener" }, ...parts), offer: asking.offer };
}
