// The values under the pointer, a finger or the arrow keys.

import { fill, html } from "../dom.js";
import { formatNumber } from "../format.js";
import { swatch } from "./legend.js";

/** @import { Frame, Scale } from "../../oilfilm.js" */
/** @import { ShownAxis, ShownPlot } from "./plot.js" */

const KEY_STEP = 0.025;
/** @type {Record<string, [number, number]>} */
const KEYS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowDown: [0, -1], ArrowUp: [0, 1] };

export class Readout {
  #rule = html("div", { class: "rule", hidden: true });
  #box = html("div", { class: "readout", role: "status", hidden: true });
  /** @type {{ plot: ShownPlot, frame: Frame } | undefined} */
  #shown;
  /** Fractions of the plot area, from its lower left corner. */
  #place = [0.5, 0.5];

  /** @param {HTMLElement} area Holds the canvas, and takes the focus. */
  constructor(area) {
    area.append(this.#rule, this.#box);
    const follow = (/** @type {PointerEvent} */ event) => this.#follow(event, area);
    area.addEventListener("pointermove", follow);
    area.addEventListener("pointerdown", follow);
    // A finger leaves as soon as it lifts, and its readout must stay.
    area.addEventListener("pointerleave", (event) => event.pointerType === "mouse" && this.hide());
    area.addEventListener("pointercancel", () => this.hide());
    area.addEventListener("blur", () => this.hide());
    area.addEventListener("keydown", (event) => this.#step(event));
  }

  /**
   * @param {ShownPlot} plot
   * @param {Frame} frame
   */
  attach(plot, frame) {
    this.#shown = { plot, frame };
    this.hide();
  }

  hide() {
    this.#rule.hidden = this.#box.hidden = true;
  }

  /**
   * @param {PointerEvent} event
   * @param {HTMLElement} area
   */
  #follow(event, area) {
    if (!this.#shown) return;
    const { left, right, top, bottom } = this.#shown.frame;
    const corner = area.getBoundingClientRect();
    const across = (event.clientX - corner.left - left) / (right - left);
    const up = (bottom - (event.clientY - corner.top)) / (bottom - top);
    if (Math.max(Math.abs(across - 0.5), Math.abs(up - 0.5)) > 0.55) this.hide();
    else this.#show(across, up);
  }

  /** @param {KeyboardEvent} event */
  #step(event) {
    if (event.key === "Escape") this.hide();
    const step = KEYS[event.key];
    if (!step) return;
    event.preventDefault();
    this.#show(this.#place[0] + KEY_STEP * step[0], this.#place[1] + KEY_STEP * step[1]);
  }

  /**
   * @param {number} across
   * @param {number} up
   */
  #show(across, up) {
    if (!this.#shown) return;
    const { plot, frame } = this.#shown;
    this.#place = [across, up].map((fraction) => Math.min(1, Math.max(0, fraction)));
    fill(this.#box, ...curveValues(plot, frame, valueAt(frame.x, this.#place[0])));
    const left = frame.left + this.#place[0] * (frame.right - frame.left);
    const height = frame.bottom - frame.top;
    Object.assign(this.#rule.style, {
      left: `${left}px`,
      top: `${frame.top}px`,
      height: `${height}px`,
    });
    this.#box.classList.toggle("left", this.#place[0] > 0.5);
    this.#rule.hidden = this.#box.hidden = false;
  }
}

/**
 * @param {Scale} scale
 * @param {number} fraction
 */
function valueAt({ min, max, log }, fraction) {
  return log ? min * (max / min) ** fraction : min + fraction * (max - min);
}

/**
 * @param {number} value
 * @param {ShownAxis} axis
 */
function reading(value, axis) {
  return html("b", {}, `${formatNumber(value)} ${axis.unit.symbol}`);
}

/**
 * @param {ShownPlot} plot
 * @param {Frame} frame
 * @param {number} x
 */
function curveValues(plot, frame, x) {
  const rows = plot.series
    .filter((series) => series.style !== "marker")
    .map((series) => ({ series, y: interpolate(series, frame, x) }))
    .filter(({ y }) => Number.isFinite(y))
    .sort((a, b) => b.y - a.y)
    .map(({ series, y }) =>
      html("div", {}, swatch(series), series.name ?? plot.y.name, reading(y, plot.y)),
    );
  return [html("div", {}, plot.x.name, reading(x, plot.x)), ...rows];
}

/**
 * The height of the drawn line at x.
 * @param {{ x: Float64Array, y: Float64Array }} series
 * @param {Frame} frame
 * @param {number} x
 */
function interpolate(series, frame, x) {
  const index = series.x.findIndex((from, i) => (x - from) * (x - series.x[i + 1]) <= 0);
  if (index < 0) return NaN;
  const straight = frame.x.log ? Math.log : (/** @type {number} */ value) => value;
  const [from, to] = [straight(series.x[index]), straight(series.x[index + 1])];
  const ends = { min: series.y[index], max: series.y[index + 1], log: frame.y.log };
  return valueAt(ends, (straight(x) - from) / (to - from) || 0);
}
