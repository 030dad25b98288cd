// A line of status over a thin bar. It keeps its height when idle, so that nothing jumps.

import { html, patch } from "./dom.js";

/** @param {string} label Names the bar for screen readers. */
export function progressBar(label) {
  const bar = html("progress", { max: 1, value: 0, "aria-label": label });
  const status = html("span");
  return {
    element: html("div", { class: "progress idle" }, status, bar),
    /**
     * @param {string} text
     * @param {number} [fraction] From 0 to 1. Without it, nothing is running.
     */
    show(text, fraction) {
      patch(status, text);
      bar.value = fraction ?? 0;
      this.element.classList.toggle("idle", fraction === undefined);
    },
  };
}
