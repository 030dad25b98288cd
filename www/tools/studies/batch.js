// The film of every row of my table.

import { isInputError, refusal } from "../../engine/errors.js";
import { html, patch } from "../../ui/dom.js";
import { downloadCsv } from "../../ui/download.js";
import { is } from "../../ui/form/spec.js";
import { noteTexts, remark } from "../../ui/notes.js";
import { fileOpener } from "../../ui/opener.js";
import { button, card, spare, tile } from "../../ui/parts.js";
import { progressBar } from "../../ui/progress.js";
import { contactGroups } from "../physics/contact/groups.js";
import { realOil, sourceLabel } from "../physics/contact/real-oil.js";
import { PAPERS } from "../papers.js";
import { casesPlot } from "./batch/plot.js";
import { resultTable, savedRows } from "./batch/table.js";

/** @import { Run, Task } from "../../engine/task.js" */
/** @import { BatchOptions, CaseTable, Noted } from "../../oilfilm.js" */
/** @import { Group } from "../../ui/form/spec.js" */
/** @import { Tool } from "../../widget/tool.js" */

/** @typedef {{ name: string, text: string }} OpenedCases */

const example = (/** @type {string} */ name, /** @type {string[]} */ ...lines) => ({
  name,
  text: lines.join("\n"),
});

/** @type {Record<string, OpenedCases>} */
const EXAMPLES = {
  example: example(
    "An example",
    "Case,Load (N),Speed (m/s),Viscosity (mPa·s)",
    "Start,50,0.1,120",
    "Warm,50,1,40",
    "Full load,200,1,40",
    "Hot,200,3,12",
  ),
  bearings: example(
    "A made-up list of bearings",
    "Machine,Bearing,Radial load (kN),Axial load (kN),Speed (r/min),Oil,Temperature (°C)",
    "Pump,6310 C3,5,1,1500,VG 68,70",
    "Motor,6205-2Z,0.6,0.15,2950,VG 100 grease,70",
    "Gearbox,30208,8,3.5,1000,PAO 220,80",
    "Fan,NU 210 ECP,6,0,980,VG 46,65",
    "Conveyor,22220,50,5,60,VG 220,45",
  ),
};
const COLUMNS = [
  "For contacts, these headings are read: load, speed (with SRR if you like) or u1 and u2, viscosity and alpha or temperature, Rx, Ry or length, E′, and Rq or each surface's Ra or Rz (Ra1, Rz2). All else comes from the form.",
  "For a list of bearings: designation, radial load, axial load, speed, oil and temperature; and VI and a roughness if you have them. An oil is written as “VG 68”, “PAO 100” or “VG 100 grease”. Without that column, the oil is the form's.",
  "Put the unit in the heading, as in “Load (kN)”, or in each cell.",
];

/** @type {Group} */
const SETTINGS = {
  title: "Table",
  fields: [
    {
      key: "batch-table",
      label: "Cases",
      value: "example",
      path: "choice.table",
      options: [
        ["example", "An example"],
        ["bearings", "Example bearings"],
        ["file", "My table"],
      ],
    },
    {
      key: "batch-source",
      label: "Films by",
      value: "formula",
      path: "batch.source",
      options: [
        ["formula", "The estimate"],
        ["solver", "The solver"],
      ],
      hint: "The solver adds friction and heating. The form below gives what the table leaves out.",
    },
  ],
};

const isSolved = is("batch-source", "solver");

/** @param {CaseTable} batch A list of bearings. */
function thinOilTile({ bearingRows }) {
  const thin = bearingRows.filter((row) => (row?.kappa ?? 1) < 1);
  return tile("With κ below 1", String(thin.length), thin.length > 0 && "their oil is too thin");
}

/** @type {Tool} */
export default {
  groups: (engine) => [SETTINGS, ...contactGroups(engine)],
  sources: [PAPERS.wheeler, PAPERS.sperka],
  create(context) {
    const { units, value, request, headline } = context;
    /** @type {Task<Noted<CaseTable>>} */
    const task = context.task({
      onChange: show,
      onStop: show,
      onError(error) {
        const isOfTable = isInputError(error) && error.field === "file";
        context.fail(isOfTable ? Object.assign(error, { field: "table" }) : error);
      },
    });
    const progress = progressBar("Working through the table");
    const [words, results] = [html("div"), html("div", { class: "ruled" })];
    const chart = context.chart();
    const cancel = button("Cancel", () => task.cancel());
    const save = button(
      "Save as CSV",
      () => task.value && downloadCsv("cases", savedRows(task.value, units)),
    );
    const opener = fileOpener(context, {
      label: "Open a table",
      hint: "Excel or text: one case a row, with units in the headings.",
      pasting: "a table",
      maxBytes: context.engine.maxBatchBytes(),
      async read({ name, bytes, options, call }) {
        const file = await call("readCases", [bytes, options]);
        context.attach("cases", { name, text: file.text });
        context.set({ "batch-table": "file" });
        return file;
      },
    });
    context.summary.append(
      html("div", { class: "working" }, progress.element, cancel),
      words,
      html("div", { class: "caption" }, save, results),
    );
    /** @type {OpenedCases | undefined} */
    let shownCases;
    const oil = () => realOil(context);

    function show() {
      const batch = task.value;
      for (const part of [headline, results, chart.element])
        part.classList.toggle("outdated", !batch);
      cancel.hidden = !task.isRunning;
      save.disabled = !batch;
      context.publish(batch ?? {});
      if (!task.isRunning)
        progress.show(batch ? `${shownCases?.name}.` : "Stopped. Change an input to start again.");
      if (!batch) return;
      const isList = batch.bearingRows.length > 0;
      const minima = batch.rows.map(({ minimum }) => minimum);
      const films = minima.filter((film) => film !== null);
      const thinnest = films.reduce((least, film) => Math.min(least, film), Infinity);
      const failed = batch.rows.length - films.length;
      const count = tile("Cases", String(batch.rows.length), sourceLabel(isSolved(value), oil()));
      patch(
        headline,
        isList ? spare(count) : count,
        tile("Without a film", String(failed), failed > 0 && "see the remarks"),
        tile(
          "Thinnest film",
          units.show(thinnest, "film"),
          films.length > 0 && `line ${batch.rows[minima.indexOf(thinnest)].line}`,
        ),
        isList && thinOilTile(batch),
      );
      const asides = batch.codedNotes.filter(({ severity }) => severity === "info");
      const cautions = batch.codedNotes.filter((note) => !asides.includes(note));
      const trouble = batch.rows.find((row) => row.error);
      patch(
        words,
        html(
          "p",
          {},
          `Read from the table: ${batch.used.join(", ")}. ${isList ? "" : "The rest is the form's. "}${noteTexts(asides, units).join(" ")}`,
        ),
      );
      context.warn([
        ...(trouble ? [remark("warning", `Line ${trouble.line}: ${trouble.error}`)] : []),
        ...cautions,
      ]);
      chart.show(casesPlot(batch));
      patch(results, ...resultTable(batch, units));
    }

    /**
     * @param {Run<Noted<CaseTable>>} run
     * @param {OpenedCases} cases
     */
    async function calculate({ call, settle }, cases) {
      // Even greyed, another table's films must not stand under this one's name.
      if (cases !== shownCases) {
        for (const part of [headline, words, results]) patch(part);
        context.warn([]);
        chart.show(undefined);
      }
      shownCases = cases;
      const tell = (done = 0) => progress.show("Calculating…", done);
      tell();
      await settle();
      return call(
        "workOutCases",
        [
          cases.text,
          request("contact"),
          { .../** @type {BatchOptions} */ (request("batch")), ...oil() },
        ],
        tell,
      );
    }

    return {
      stage: {
        title: "Film by case",
        opener: opener.element,
        picture: [chart.element],
      },
      details: [card("What a table can hold", ...COLUMNS.map((text) => html("p", {}, text)))],
      update() {
        /** @type {OpenedCases | undefined} */
        const cases = EXAMPLES[value("batch-table")] ?? context.attachment("cases");
        if (!cases)
          throw refusal(
            "table",
            "No table is open. Links and saved cases do not hold one: open it again, or choose the example.",
          );
        // The form is checked at once, and the table in the background.
        context.engine.estimateRealFilm(request("contact"), oil());
        task.follow((run) => calculate(run, cases));
        show();
      },
    };
  },
};
