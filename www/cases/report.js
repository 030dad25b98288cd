// What the browser prints in place of the page: the case on screen, on one sheet.

import { paperCanvas, paperLook } from "../figures/paper.js";
import { html } from "../ui/dom.js";
import { loadSheet } from "../widget/styles.js";

/** @import { Shown } from "../ui/chart/chart.js" */
/** @import { WidgetResults as Answer } from "../widget/results.js" */

/**
 * @typedef {object} Subject
 * @property {string} name Empty if the case has none.
 * @property {string} title The tool's.
 * @property {string} link
 * @property {Answer} answer
 * @property {Shown[]} figures The main charts.
 */

// Letter is the shorter sheet: 279 mm less the margins in report.css, and a little to spare.
const HEIGHT_PX = (242 / 25.4) * 96;
const WIDTH_MM = 180;
const LARGEST_POINTS = 10.5;
const SMALLEST_POINTS = 6;
const UNFINISHED =
  "The calculation was still running when this was printed: these are not its final results.";

/** @param {() => Subject | null} subject Without one, the page prints as it is. */
export async function printReports(subject) {
  document.adoptedStyleSheets = [
    ...document.adoptedStyleSheets,
    await loadSheet(new URL("../styles/report.css", import.meta.url)),
  ];
  // It is not removed after the print: on phones, that event can come before the sheet is drawn.
  addEventListener("beforeprint", () => {
    document.querySelector(".report")?.remove();
    const present = subject();
    document.documentElement.classList.toggle("reporting", present !== null);
    if (present) shrinkToFit(document.body.appendChild(report(present)));
  });
}

/** @param {HTMLElement} sheet */
function shrinkToFit(sheet) {
  for (let points = LARGEST_POINTS; points >= SMALLEST_POINTS; points -= 0.5) {
    sheet.style.fontSize = `${points}pt`;
    if (sheet.offsetHeight <= HEIGHT_PX) return;
  }
}

/** @param {Subject} subject */
function report({ name, title, link, answer, figures }) {
  const { headline, inputs, warnings, sources, isFinal } = answer;
  const date = new Date().toLocaleString([], { dateStyle: "medium", timeStyle: "short" });
  const tiles = headline.map(({ label, value, detail }) =>
    html("div", {}, label, html("strong", {}, value), html("small", {}, detail)),
  );
  return html(
    "article",
    { class: "report" },
    html("h1", {}, name || title),
    html(
      "p",
      {},
      `Oilfilm · ${name && `${title} · `}${date} · `,
      html("a", { href: link }, "Open this case"),
    ),
    html("h2", {}, "Results"),
    html("div", { class: "tiles" }, ...tiles),
    html("div", { class: "figures" }, ...figures.map((one) => printed(one, figures.length))),
    html("h2", {}, "Warnings"),
    list(isFinal ? warnings : [UNFINISHED, ...warnings]),
    html("h2", {}, "Inputs"),
    html("div", { class: "inputs" }, ...inputGroups(inputs)),
    html("h2", {}, "Sources"),
    list(sources),
    html("p", { class: "limits" }, document.querySelector("footer")?.textContent),
  );
}

/**
 * @param {Shown} figure
 * @param {number} count How many stand side by side.
 */
function printed(figure, count) {
  const millimetres = count > 1 ? WIDTH_MM / count : 120;
  const canvas = paperCanvas(
    figure,
    paperLook(figure, { millimetres, dotsPerInch: 288, hasTitle: true }),
  );
  canvas.style.width = `${millimetres}mm`;
  return canvas;
}

/** @param {Answer["inputs"]} inputs */
function inputGroups(inputs) {
  const given = inputs
    .map((input) => ({ ...input, text: input.standIn ?? input.text }))
    .filter(({ text }) => text !== "");
  return [...new Set(given.map(({ group }) => group))].map((title) => {
    const rows = given
      .filter(({ group }) => group === title)
      .map(({ label, text }) => html("div", {}, html("dt", {}, label), html("dd", {}, text)));
    return html("section", {}, html("h3", {}, title), html("dl", {}, ...rows));
  });
}

/** @param {string[]} texts */
function list(texts) {
  if (texts.length === 0) return html("p", {}, "None.");
  return html("ul", {}, ...texts.map((text) => html("li", {}, text)));
}
