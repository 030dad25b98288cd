// A choice shown as a row of buttons, for switching a view.

import { html, uniqueId } from "../dom.js";
import { choiceControl } from "./controls.js";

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
  const element = html(
    "div",
    { class: "tabs", role: "radiogroup", "aria-label": label },
    ...labels,
  );
  /** @type {string | undefined} */
  let shown;
  return {
    element,
    /** @param {string} value */
    show(value) {
      for (const radio of radios) radio.checked = radio.value === value;
      if (value === shown) return;
      const chosen = labels[options.findIndex(([one]) => one === (shown = value))];
      // Once it has been laid out, the chosen one comes to the middle of a row that scrolls.
      requestAnimationFrame(() => {
        if (chosen)
          element.scrollLeft = chosen.offsetLeft - (element.clientWidth - chosen.offsetWidth) / 2;
      });
    },
  };
}

/**
 * The same as a menu, for choices too many or too long for a row.
 * @type {typeof tabs}
 */
export function menu(label, options, report) {
  const control = choiceControl({ options }, report);
  return {
    element: html("div", { class: "menu" }, html("label", {}, label, control.input)),
    show: control.show,
  };
}
