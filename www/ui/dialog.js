// A dialog in a widget, which is gone once it is closed.

import { html } from "./dom.js";
import { menu, tabs } from "./form/tabs.js";
import { button } from "./parts.js";

/** @import { Child } from "./dom.js" */

/**
 * @param {Element} near Any element of the widget.
 * @param {string} kind Its class.
 * @param {string} title
 * @param {Child[]} children
 */
export function showDialog(near, kind, title, ...children) {
  /** @type {HTMLDialogElement} */
  const dialog = html(
    "dialog",
    { class: kind, "aria-label": title, onclose: () => dialog.remove() },
    html(
      "div",
      { class: "title" },
      html("h2", {}, title),
      button("Close", () => dialog.close()),
    ),
    ...children,
  );
  near.closest(".widget")?.append(dialog);
  dialog.showModal();
}

/**
 * Makers of the controls for a dialog's own settings.
 * @template {string} K
 * @param {Record<K, string>} chosen It is kept up to date.
 * @param {() => void} onChange
 */
export function choices(chosen, onChange) {
  /** @type {(make: typeof tabs) => (name: K, label: string, options: [string, string][]) => HTMLElement} */
  const by = (make) => (name, label, options) => {
    const control = make(label, options, (value) => {
      chosen[name] = value;
      onChange();
    });
    control.show(chosen[name]);
    return control.element;
  };
  return { tabs: by(tabs), menu: by(menu) };
}
