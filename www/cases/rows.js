// The rows of a comparison: what any case has, lined up across all of them.

/** @import { WidgetResults as Answer } from "../widget/results.js" */
/** @typedef {{ key: string, label: string, text: string, detail?: string, group?: string, value?: number, plain?: string }} Item */
/** @typedef {{ label: string, cells: (Item | undefined)[], differs: boolean[] }} Row */

/** @param {(Answer | undefined)[]} answers A case without an answer leaves its cells empty. */
export function compareAnswers(answers) {
  const tiles = (/** @type {Answer} */ { headline }) =>
    headline.map(({ label, value, detail }) => ({
      key: label,
      label,
      text: value,
      plain: value,
      detail,
    }));
  return {
    results: lineUp(answers.map((answer) => answer && tiles(answer))),
    inputs: lineUp(answers.map((answer) => answer?.inputs)),
  };
}

/**
 * Each cell is held against that of the first case with an answer.
 * @param {(Item[] | undefined)[]} columns
 * @returns {Row[]}
 */
function lineUp(columns) {
  const all = [...new Map(columns.flatMap((items) => items ?? []).map((i) => [i.key, i])).values()];
  const first = columns.findIndex((items) => items !== undefined);
  return all.map(({ key, label, group }) => {
    const cells = columns.map((items) => items?.find((item) => item.key === key));
    const differs = cells.map((cell, i) => columns[i] !== undefined && !isSame(cell, cells[first]));
    const isAmbiguous = all.some((other) => other.label === label && other.key !== key);
    return { label: isAmbiguous ? `${group}: ${label}` : label, cells, differs };
  });
}

/**
 * Quantities are the same whatever their units, up to the rounding of the conversion.
 * @param {Item} [a]
 * @param {Item} [b]
 */
function isSame(a, b) {
  if ((a?.text ?? "") === (b?.text ?? "")) return true;
  if (a?.value === undefined || b?.value === undefined) return false;
  return a.value === b.value || Math.abs(a.value / b.value - 1) <= 1e-12;
}
