import { html } from "./dom.js";

/** @import { Child } from "./dom.js" */

/**
 * A table whose first column names its rows. If it is too wide, it scrolls by itself.
 * @param {string} label
 * @param {Child[]} headings
 * @param {Child[][]} rows
 */
export function table(label, headings, rows) {
  const head = html("tr", {}, ...headings.map((text) => html("th", { scope: "col" }, text)));
  const body = rows.map(([name, ...cells]) =>
    html("tr", {}, html("th", { scope: "row" }, name), ...cells.map((c) => html("td", {}, c))),
  );
  return html(
    "div",
    { class: "table", role: "region", "aria-label": label, tabindex: 0 },
    html("table", {}, html("thead", {}, head), html("tbody", {}, ...body)),
  );
}
