// The key to a chart, whose entries switch their series on and off.

import { html, patch, svg } from "../dom.js";
import { colorProperty } from "./canvas.js";

/** @import { PlotSeries, ShownPlot } from "./plot.js" */

/** @typedef {Pick<PlotSeries, "name" | "color" | "style" | "isSpare">} Look */

/** @type {Record<string, string>} */
const DASHES = { dashed: "7 4", dotted: "2 4" };

const TOUCH = matchMedia("(pointer: coarse)");

/** @param {Look} series */
export function swatch({ color, style = "solid" }) {
  const mark =
    style === "marker" || style === "points"
      ? svg("circle", {
          cx: 12,
          cy: 7,
          r: style === "marker" ? 4.5 : 2,
          fill: "none",
          "stroke-width": 4,
        })
      : svg("path", {
          d: "M0 7h24",
          "stroke-width": style === "bold" ? 3 : 2,
          "stroke-dasharray": DASHES[style],
        });
  const picture = svg("svg", { width: 24, height: 14, "aria-hidden": "true" }, mark);
  picture.style.stroke = `var(${colorProperty(color)})`;
  return picture;
}

export class Legend {
  /** @type {Map<string | undefined, boolean>} What the reader has switched, by name. */
  #choices = new Map();
  /** @type {Look[]} */
  #named = [];
  /** Whether the reader has asked for the whole list. */
  #isOpen = false;
  #onChange;

  element = html("div", { class: "legend", onclick: (event) => this.#press(event) });

  /** @param {() => void} onChange */
  constructor(onChange) {
    this.#onChange = onChange;
  }

  /** @param {Look[]} series */
  show(series) {
    this.#named = series.filter((one) => one.name);
    const listed = this.#named.filter((one) => this.#isOpen || !one.isSpare);
    const spares = this.#named.length - listed.length;
    const more = spares > 0 ? `${spares} more…` : "…";
    // A row of 44 px for each entry would push the sliders off a phone, so there one tap opens it.
    if (!this.#isOpen && listed.length > 0 && TOUCH.matches) {
      const items = listed.map((one) => html("span", {}, swatch(one), one.name));
      const attributes = { type: "button", class: "whole", title: "Switch curves on or off" };
      return patch(this.element, html("button", attributes, ...items, html("b", {}, more)));
    }
    const entries = listed.map((one) => {
      const attributes = { type: "button", value: one.name, "aria-pressed": `${this.#isOn(one)}` };
      return html("button", attributes, swatch(one), one.name);
    });
    patch(
      this.element,
      ...entries,
      spares > 0 && html("button", { type: "button", class: "more" }, more),
    );
  }

  /** @param {ShownPlot} plot */
  switchedOn(plot) {
    const isOn = (/** @type {Look} */ one) => this.#isOn(one);
    return { ...plot, series: plot.series.filter(isOn), outlines: plot.outlines.filter(isOn) };
  }

  /** @param {Look} series */
  #isOn({ name, isSpare }) {
    return this.#choices.get(name) ?? !isSpare;
  }

  /** @param {Event} event */
  #press({ target }) {
    const entry = /** @type {Element} */ (target).closest("button");
    if (!entry) return;
    if (!entry.hasAttribute("aria-pressed")) {
      this.#isOpen = true;
      this.show(this.#named);
      this.element.querySelector("button")?.focus();
      return;
    }
    const isOn = entry.getAttribute("aria-pressed") !== "true";
    entry.setAttribute("aria-pressed", String(isOn));
    this.#choices.set(entry.value, isOn);
    this.#onChange();
  }
}
