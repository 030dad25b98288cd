// A choice shown as a row of buttons, for switching a view.

import { html, uniqueId } from "../dom.js";

/**
 * @param {string} label
 * @param {[value: string, label: string][]} options
 * @param {(value: string) => void} report
 */
export function tabs(label, options, report) {
  const name = uniqueId();
  const radios = options.map(([value]) =>
    html("input", { type: "radio", name, value, onchange: () => report(value) }),
  );
  const labels = options.map(([, text], i) => html("label", {}, radios[i], html("span", {}, text)));
  return {
    element: html("div", { class: "tabs", role: "radiogroup", "aria-label": label }, ...labels),
    /** @param {string} value */
    show(value) {
      for (const radio of radios) radio.checked = radio.value === value;
    },
  };
}
