// The values under the pointer, a finger or the arrow keys.

import { fill, html } from "../dom.js";
import { fromUnit } from "../format.js";
import { curveValues, mapValues, rowValues, valueAt } from "./readings.js";

/** @import { Frame as Frame } from "../../oilfilm.js" */
/** @import { ShownPlot } from "./plot.js" */

const KEY_STEP = 0.025;
/** @type {Record<string, [number, number]>} */
const KEYS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowDown: [0, -1], ArrowUp: [0, 1] };

export class Readout {
  #rule = html("div", { class: "rule", hidden: true });
  #level = html("div", { class: "rule level", hidden: true });
  #box = html("div", { class: "readout", role: "status", hidden: true });
  /** @type {{ plot: ShownPlot, frame: Frame } | undefined} */
  #shown;
  /** Fractions of the plot area, from its lower left corner. */
  #place = [0.5, 0.5];

  /** @param {HTMLElement} area Holds the canvas, and takes the focus. */
  constructor(area) {
    area.append(this.#rule, this.#level, this.#box);
    const follow = (/** @type {MouseEvent} */ event) => this.#follow(event, area);
    area.addEventListener("pointermove", follow);
    area.addEventListener("pointerdown", follow);
    area.addEventListener("click", (event) => {
      follow(event);
      this.#pick();
    });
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
    this.#rule.hidden = this.#level.hidden = this.#box.hidden = true;
  }

  /**
   * @param {MouseEvent} event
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

  #pick() {
    if (!this.#shown || this.#box.hidden) return;
    const { plot, frame } = this.#shown;
    const [x, y] = this.#point(frame);
    plot.onPick?.(fromUnit(x, plot.x.unit), fromUnit(y, plot.y.unit));
  }

  /** @param {Frame} frame */
  #point(frame) {
    return [valueAt(frame.x, this.#place[0]), valueAt(frame.y, this.#place[1])];
  }

  /** @param {KeyboardEvent} event */
  #step(event) {
    if (event.key === "Escape") this.hide();
    if (event.key === "Enter") {
      this.#show(this.#place[0], this.#place[1]);
      this.#pick();
    }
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
    const [x, y] = this.#point(frame);
    if (plot.field) fill(this.#box, ...mapValues(plot, plot.field, x, y));
    else if (plot.rows) fill(this.#box, ...rowValues(plot, plot.rows, this.#place[1]));
    else fill(this.#box, ...curveValues(plot, frame, x));
    const left = frame.left + this.#place[0] * (frame.right - frame.left);
    const height = frame.bottom - frame.top;
    Object.assign(this.#rule.style, {
      left: `${left}px`,
      top: `${frame.top}px`,
      height: `${height}px`,
    });
    Object.assign(this.#level.style, {
      left: `${frame.left}px`,
      top: `${frame.bottom - this.#place[1] * height}px`,
      width: `${frame.right - frame.left}px`,
    });
    this.#level.hidden = !plot.field && !plot.rows;
    this.#box.classList.toggle("left", this.#place[0] > 0.5);
    this.#rule.hidden = this.#box.hidden = false;
  }
}
