// A chart with its legend, readout, data table and exports.

import { html, patch } from "../dom.js";
import { download, downloadCsv } from "../download.js";
import { formatNumber } from "../format.js";
import { aside, button, fold } from "../parts.js";
import { table } from "../table.js";
import { paint } from "./canvas.js";
import { chartColors } from "./colors.js";
import { legendItems } from "./legend.js";
import { dataRows, inDisplayUnits } from "./plot.js";
import { Readout } from "./readout.js";

/** @import { Engine } from "../../engine/load.js" */
/** @import { Units } from "../format.js" */
/** @import { Plot, ShownPlot } from "./plot.js" */

const MAX_TABLE_ROWS = 60;
const EXPORT_SIZE = { width: 800, height: 560 };

export class ChartView {
  #engine;
  #units;
  #canvas = html("canvas", { role: "img" });
  #area = html("div", { class: "plot", tabindex: 0, role: "group" }, this.#canvas);
  #legend = html("ul", { class: "legend" });
  #data = html("div");
  #dataFold = fold("Data", this.#data);
  #readout = new Readout(this.#area);
  #size = { width: 0, height: 0 };
  /** @type {ShownPlot | undefined} */
  #plot;
  #isDraft = false;

  element = html(
    "figure",
    { class: "chart", hidden: true },
    this.#area,
    this.#legend,
    html(
      "div",
      { class: "exports" },
      button("PNG", () => this.#exportPicture()),
      button("CSV", () => this.#plot && downloadCsv(this.#plot.title, dataRows(this.#plot))),
    ),
    this.#dataFold,
  );

  /**
   * @param {Engine} engine
   * @param {Units} units
   * @param {AbortSignal} signal Ends the chart's life.
   */
  constructor(engine, units, signal) {
    this.#engine = engine;
    this.#units = units;
    const observer = new ResizeObserver(([{ contentRect }]) => {
      this.#size = { width: contentRect.width, height: contentRect.height };
      this.redraw();
    });
    observer.observe(this.#area);
    signal.addEventListener("abort", () => observer.disconnect());
    this.#dataFold.addEventListener("toggle", () => this.#tabulate());
  }

  /**
   * @param {Plot | undefined} plot Hides the chart if there is none.
   * @param {boolean} isDraft A frame that will soon be replaced has a quarter of the pixels.
   */
  show(plot, isDraft = false) {
    this.#isDraft = isDraft;
    this.element.hidden = !plot;
    this.#plot = plot && inDisplayUnits(plot, this.#units);
    if (!this.#plot) return;
    const { title, x, y, series, outlines, field, onPick } = this.#plot;
    const keys = `The arrow keys read values${onPick ? ", and Enter picks a point" : ""}.`;
    const subject = field
      ? `${field.color.axis.title} over ${y.axis.title} and`
      : `${y.axis.title} against`;
    this.#area.setAttribute("aria-label", `${title}. ${keys}`);
    this.#area.classList.toggle("map", field !== undefined);
    this.#area.classList.toggle("pickable", onPick !== undefined);
    this.#canvas.setAttribute("aria-label", `${subject} ${x.axis.title}.`);
    patch(this.#legend, ...legendItems([...outlines, ...series]));
    this.#tabulate();
    this.redraw();
  }

  redraw() {
    if (!this.#plot || this.#size.width === 0) return;
    const look = { ...this.#size, colorOf: chartColors(this.element), isDraft: this.#isDraft };
    this.#readout.attach(this.#plot, paint(this.#engine, this.#canvas, this.#plot, look));
  }

  #tabulate() {
    if (!this.#plot || !this.#dataFold.open) return;
    const [headings, ...rows] = dataRows(this.#plot);
    const stride = Math.ceil(rows.length / MAX_TABLE_ROWS);
    const cells = rows
      .filter((_, index) => index % stride === 0)
      .map((row) => row.map((cell) => formatNumber(Number(cell))));
    patch(
      this.#data,
      table(this.#plot.title, headings.map(String), cells),
      stride > 1 && aside(`One row in ${stride} is shown. The CSV file has them all.`),
    );
  }

  #exportPicture() {
    const plot = this.#plot;
    if (!plot) return;
    const canvas = html("canvas");
    const look = { ...EXPORT_SIZE, colorOf: chartColors(this.element), caption: plot.title };
    paint(this.#engine, canvas, plot, look);
    canvas.toBlob((blob) => blob && download(plot.title, "png", blob));
  }
}
