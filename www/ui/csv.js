// Rows as CSV, in the one convention that the user's spreadsheet expects.

/**
 * @typedef {string | number | null | undefined | { pointed: string }} Cell Text stays as it is. In
 *   `pointed` text, such as "12.7 mm", a point beside a digit is a decimal mark.
 */

/** @param {string} locale */
function conventionOf(locale) {
  const parts = new Intl.NumberFormat(locale, { numberingSystem: "latn" }).formatToParts(12345.6);
  const sign = (/** @type {string} */ type) => parts.find((part) => part.type === type)?.value;
  const mark = sign("decimal") === "," ? "," : ".";
  // The Swiss write 12’345.6, and still part their lists by semicolons.
  return { mark, separator: mark === "," || /['’]/.test(sign("group") ?? "") ? ";" : "," };
}

/**
 * @param {Cell[][]} rows
 * @param {string} locale
 */
export function toCsv(rows, locale) {
  const { mark, separator } = conventionOf(locale);
  const marked = (/** @type {string} */ text) =>
    text.replace(/\d\.|\.\d/g, (part) => part.replace(".", mark));
  /** @param {Cell} cell */
  const field = (cell) => {
    if (typeof cell === "number")
      return Number.isFinite(cell) ? marked(String(Number(cell.toPrecision(8)))) : "";
    const text = inert(cell && typeof cell === "object" ? marked(cell.pointed) : (cell ?? ""));
    const needsQuotes = /[";\t\r\n]/.test(text) || text.includes(separator);
    return needsQuotes ? `"${text.replaceAll('"', '""')}"` : text;
  };
  return rows.map((row) => `${row.map(field).join(separator)}\r\n`).join("");
}

/**
 * A spreadsheet would run text that starts like a formula.
 * @param {string} text
 */
function inert(text) {
  const isFormula = /^\s*[=+\-@]|^[\t\r]/.test(text) && !/^[+-][\d.,]+(e[+-]?\d+)?$/i.test(text);
  return isFormula ? `'${text}` : text;
}
