// The "Export" dialog of a chart: the figure as it will be printed, its files and its data.

import { explain } from "../engine/errors.js";
import { loadEngine } from "../engine/load.js";
import { figureOf } from "../ui/chart/canvas.js";
import { choices, showDialog } from "../ui/dialog.js";
import { fill, html, patch } from "../ui/dom.js";
import { download, downloadCsv } from "../ui/download.js";
import { formatNumber } from "../ui/format.js";
import { aside, button, fold } from "../ui/parts.js";
import { table } from "../ui/table.js";
import { dataRows } from "./data.js";
import { paperCanvas, paperLook } from "./paper.js";

/** @import { Shown } from "../ui/chart/chart.js" */
/** @import { ShownPlot } from "../ui/chart/plot.js" */

const MAX_TABLE_ROWS = 60;
const DOTS_PER_INCH = { preview: 192, png: 600, svg: 384 };
const ABOUT = `Text is 9 pt at this width. The PNG has ${DOTS_PER_INCH.png} dpi. In the SVG, lines and text can be edited. To leave a curve out, switch it off in the chart's legend.`;

/** The next figure of a paper wants the same. */
const chosen = { width: "90", title: "on" };

/** @param {ShownPlot} plot */
function dataTable(plot) {
  const [headings, ...rows] = dataRows(plot);
  const stride = Math.ceil(rows.length / MAX_TABLE_ROWS);
  const cells = rows
    .filter((_, index) => index % stride === 0)
    .map((row) =>
      row.map((cell) => (typeof cell === "string" ? cell : formatNumber(Number(cell)))),
    );
  return [
    table(plot.title, headings.map(String), cells),
    stride > 1 && aside(`One row in ${stride} is shown. The CSV file has them all.`),
  ];
}

/** @param {Shown} shown */
export function showFigureDialog(shown) {
  const { plot } = shown;
  const [sheet, problem] = [
    html("div", { class: "paper" }),
    html("p", { class: "problem", role: "alert" }),
  ];
  const look = (/** @type {number} */ dotsPerInch) =>
    paperLook(shown, {
      millimetres: Number(chosen.width),
      dotsPerInch,
      hasTitle: chosen.title === "on",
    });

  function preview() {
    const canvas = paperCanvas(shown, look(DOTS_PER_INCH.preview));
    canvas.style.width = `${chosen.width}mm`;
    fill(sheet, canvas);
  }

  async function svg() {
    const own = look(DOTS_PER_INCH.svg);
    const text = (await loadEngine()).chartSvg(figureOf(plot, own), own.width, own.height);
    download(plot.title, "svg", new Blob([text], { type: "image/svg+xml" }));
  }

  async function png() {
    const canvas = paperCanvas(shown, look(DOTS_PER_INCH.png));
    const context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
    const pixels = context.getImageData(0, 0, canvas.width, canvas.height);
    const bytes = (await loadEngine()).pngForPrint(pixels, DOTS_PER_INCH.png);
    download(plot.title, "png", new Blob([bytes.slice()], { type: "image/png" }));
  }

  /** @type {(label: string, save: () => Promise<void>) => HTMLElement} */
  const saver = (label, save) =>
    button(label, () =>
      save().then(
        () => patch(problem),
        (error) => patch(problem, explain(error)),
      ),
    );
  const choice = choices(chosen, preview);

  preview();
  showDialog(
    shown.element,
    "figure",
    "Export this chart",
    html(
      "div",
      { class: "toolbar" },
      choice.tabs("width", "Width", [
        ["90", "90 mm"],
        ["140", "140 mm"],
        ["180", "180 mm"],
      ]),
      choice.tabs("title", "Title", [
        ["on", "Title"],
        ["off", "None"],
      ]),
    ),
    sheet,
    html(
      "div",
      { class: "toolbar files" },
      saver("SVG", svg),
      saver("PNG", png),
      button("CSV", () => downloadCsv(plot.title, dataRows(plot))),
    ),
    problem,
    aside(ABOUT),
    fold("Data", ...dataTable(plot)),
  );
}
