// The cases with their results beside them, for the screen and for a file.

import { html } from "../../../ui/dom.js";
import { formatNumber, inUnit, withUnit } from "../../../ui/format.js";
import { formatLambda } from "../../../ui/lambda.js";
import { noteTexts } from "../../../ui/notes.js";
import { aside } from "../../../ui/parts.js";
import { table } from "../../../ui/table.js";

/** @import { CaseTable, Note, Noted } from "../../../oilfilm.js" */
/** @import { Units } from "../../../ui/format.js" */

const SHOWN_ROWS = 100;

/**
 * The table's cells with the results beside them.
 * @param {Noted<CaseTable>} batch
 * @param {Units} units
 * @param {number[]} places Of the rows that are wanted.
 * @param {Note[]} [known] Notes to leave out of the rows.
 */
function withResults(
  { headings, rows, partNotes, realRows, bearingRows },
  units,
  places,
  known = [],
) {
  const isNew = (/** @type {Note} */ note) => known.every(({ text }) => text !== note.text);
  const remarks = (/** @type {number} */ at) =>
    noteTexts(partNotes[`rows[${at}]`]?.filter(isNew) ?? [], units).join(" ");
  const [film, pressure] = [units.unitFor("film", 1e-7), units.unitFor("pressure", 1e8)];
  /** @type {(value: number | null, unit: typeof film) => number | null} */
  const shown = (value, unit) => (value === null ? null : inUnit(value, unit));
  const [power, rise] = [units.unitFor("power", 10), units.unitFor("temperatureStep", 10)];
  const ifReal = (/** @type {(string | number | null)[]} */ ...cells) =>
    realRows.length > 0 ? cells : [];
  /** @type {typeof ifReal} */
  const ifBearings = (...cells) => (bearingRows.length > 0 ? cells : []);
  return [
    [
      ...headings,
      ...ifBearings("κ"),
      withUnit("Minimum film", film),
      withUnit("Central film", film),
      "Λ",
      withUnit("Hertz pressure", pressure),
      ...ifReal("Friction", withUnit("Power loss", power), withUnit("Film heating", rise)),
      "Remarks",
    ],
    ...places.map((at) => {
      const [row, real] = [rows[at], realRows[at]];
      return [
        ...row.cells,
        ...ifBearings(bearingRows[at]?.kappa ?? null),
        shown(row.minimum, film),
        shown(row.central, film),
        row.lambda,
        shown(row.maxPressure, pressure),
        ...ifReal(
          real?.friction ?? null,
          shown(real?.powerLoss ?? null, power),
          shown(real?.temperatureRise ?? null, rise),
        ),
        row.error ? `Line ${row.line}: ${row.error}` : remarks(at),
      ];
    }),
  ];
}

/**
 * The same, with the table's own numbers ready for any decimal mark.
 * @param {Noted<CaseTable>} batch
 * @param {Units} units
 */
export function savedRows(batch, units) {
  const [headings, ...rows] = withResults(batch, units, [...batch.rows.keys()]);
  const plain = rows.map((row, i) =>
    row.map((cell, column) => {
      const pointed = batch.plainCells[i][column];
      return pointed ? { pointed } : cell;
    }),
  );
  return [headings, ...plain];
}

/**
 * The first rows, and the first bad ones after them.
 * @param {Noted<CaseTable>} batch
 * @param {Units} units
 */
export function resultTable(batch, units) {
  const all = [...batch.rows.keys()];
  const later = all.slice(SHOWN_ROWS).filter((at) => batch.rows[at].error);
  const places = [...all.slice(0, SHOWN_ROWS), ...later.slice(0, SHOWN_ROWS)];
  const rows = places.map((at) => batch.rows[at]);
  // What holds for every row stands once, above them.
  const [headings, ...body] = withResults(batch, units, places, batch.codedNotes);
  const cells = body.map((row, i) => [
    ...row.slice(0, -1).map((cell, column) => {
      if (typeof cell === "string") return cell;
      return /^[Λκ]/.test(String(headings[column])) ? formatLambda(cell, 3) : formatNumber(cell);
    }),
    row.at(-1)
      ? html(
          "span",
          { class: rows[i].error ? "remark message error" : "remark" },
          String(row.at(-1)),
        )
      : "",
  ]);
  return [
    table("The cases and their films", headings.map(String), cells),
    rows.length < batch.rows.length &&
      aside(`${rows.length} of ${batch.rows.length} rows are shown. The CSV file has them all.`),
  ];
}
