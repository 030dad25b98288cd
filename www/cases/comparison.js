// Cases side by side: results, then the inputs that differ, then warnings.

import { explain } from "../engine/errors.js";
import { fill, html } from "../ui/dom.js";
import { downloadCsv } from "../ui/download.js";
import { aside, button, fold } from "../ui/parts.js";
import { table } from "../ui/table.js";
import { calculate } from "./calculate.js";
import { compareAnswers } from "./rows.js";

/** @import { WidgetResults as Answer } from "../widget/results.js" */
/** @import { Case } from "./format.js" */
/** @import { Row } from "./rows.js" */
/** @typedef {{ name: string, answer?: Answer, problem?: string }} Column */

/**
 * @param {Case[]} cases
 * @param {string} units
 * @param {AbortSignal} signal
 */
export function comparison(cases, units, signal) {
  /** @type {Column[]} */
  const columns = cases.map(({ name }) => ({ name }));
  const status = html("p", { class: "aside", role: "status" });
  const tables = html("div", { class: "comparison" });
  tables.style.setProperty("--columns", String(cases.length));

  // One at a time: each solver takes a core and its own memory.
  async function run() {
    for (const [i, column] of columns.entries()) {
      status.textContent = `Calculating case ${i + 1} of ${cases.length}…`;
      fill(tables, ...sections(columns));
      try {
        column.answer = await calculate(cases[i], units, signal);
      } catch (error) {
        if (signal.aborted) return;
        column.problem = explain(error);
      }
    }
    status.textContent =
      "Calculated just now from the saved inputs. Marked inputs differ from the first case's.";
    const save = button("Download CSV", () => downloadCsv("comparison", csvRows(columns)));
    fill(tables, ...sections(columns), save);
  }

  run();
  return html("div", {}, status, tables);
}

/** @param {Column[]} columns */
function sections(columns) {
  const { results, inputs } = compareAnswers(columns.map(({ answer }) => answer));
  const names = columns.map(({ name }) => name);
  const differing = inputs.filter((row) => row.differs.includes(true));
  const shared = inputs.filter((row) => !differing.includes(row));
  const remarks = columns.filter((column) => notes(column).length > 0);

  /**
   * @param {string} heading
   * @param {Row[]} rows
   * @param {(row: Row, column: number) => Node | string} cell
   */
  const grid = (heading, rows, cell) =>
    rows.length > 0 &&
    table(
      heading,
      [heading, ...names],
      rows.map((row) => [row.label, ...columns.map((_, i) => cell(row, i))]),
    );
  const isAllAnswered = columns.every(({ answer }) => answer);
  return [
    grid("Results", results, resultCell),
    grid("Inputs that differ", differing, (row, i) =>
      row.differs[i] ? html("mark", {}, inputText(row, i)) : inputText(row, i),
    ),
    isAllAnswered && differing.length === 0 && aside("These cases have the same inputs."),
    shared.length > 0 &&
      fold(`Inputs in common (${shared.length})`, grid("Inputs in common", shared, inputText)),
    ...remarks.flatMap((column) => [
      html("h3", {}, column.name),
      ...notes(column).map((text) =>
        html("p", { class: column.problem ? "problem" : "warning" }, text),
      ),
    ]),
  ];
}

/**
 * @param {Row} row
 * @param {number} column
 */
function resultCell({ cells }, column) {
  const cell = cells[column];
  if (!cell) return "–";
  return html(
    "div",
    {},
    html("strong", {}, cell.text),
    html("small", {}, cell.detail?.replace(" %", "\u00a0%")),
  );
}

/**
 * @param {Row} row
 * @param {number} column
 */
function inputText({ cells }, column) {
  return cells[column]?.text || "–";
}

/** @param {Column} column */
function notes({ answer, problem }) {
  return problem ? [`Not calculated. ${problem}`] : (answer?.warnings ?? []);
}

/** @param {Column[]} columns */
function csvRows(columns) {
  const { results, inputs } = compareAnswers(columns.map(({ answer }) => answer));
  return [
    ["Case", ...columns.map(({ name }) => name)],
    ...[...results, ...inputs].map(({ label, cells }) => [
      label,
      ...cells.map((c) => (c?.plain ? { pointed: c.plain } : c?.text)),
    ]),
    ["Warnings", ...columns.map((column) => notes(column).join(" "))],
  ];
}
