// One input with its label, symbol, hint and message.

import { html, uniqueId } from "../dom.js";
import { symbol } from "../parts.js";
import { choiceControl, quantityControl } from "./controls.js";

/** @import { Engine } from "../../engine/load.js" */
/** @import { Field } from "./spec.js" */

export class FieldView {
  #control;
  #message;

  /**
   * @param {Field} field
   * @param {Engine} engine
   * @param {(text: string) => void} report
   */
  constructor(field, engine, report) {
    const id = uniqueId();
    this.#control = field.measure
      ? quantityControl(field, field.measure, engine, report)
      : choiceControl(field, report);
    Object.assign(this.#control.input, { id, name: field.key });
    this.#control.input.setAttribute("aria-describedby", `${id}-message ${id}-hint`);
    this.#message = html("p", { id: `${id}-message`, class: "message", "aria-live": "polite" });
    this.element = html(
      "div",
      { class: "field" },
      html("label", { for: id }, field.label, " ", field.symbol && symbol(field.symbol)),
      html("div", { class: "control" }, ...this.#control.parts),
      this.#message,
      html("p", { id: `${id}-hint`, class: "hint" }, field.hint),
    );
  }

  /** @param {string} text */
  show(text) {
    this.#control.show(text);
  }

  /** @param {boolean} isLocked */
  lock(isLocked) {
    for (const part of this.#control.parts) {
      part.toggleAttribute(part instanceof HTMLInputElement ? "readonly" : "disabled", isLocked);
    }
  }

  /** @param {{ error?: string, doubt?: string | null }} finding */
  tell({ error, doubt }) {
    const text = error ?? doubt ?? "";
    if (this.#message.textContent !== text) this.#message.textContent = text;
    this.#message.classList.toggle("error", error !== undefined);
    this.#control.input.setAttribute("aria-invalid", String(error !== undefined));
    if (text) this.element.closest("details")?.setAttribute("open", "");
  }
}
