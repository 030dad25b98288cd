// One input with its label, symbol, hint and message.

import { html, patch, uniqueId } from "../dom.js";
import { badge, symbol } from "../parts.js";
import { choiceControl, quantityControl, switchControl } from "./controls.js";
import { localisedHint } from "./conversion.js";

/** @import { Engine } from "../../engine/load.js" */
/** @import { UnitSystem } from "../../oilfilm.js" */
/** @import { Field, Lookup, StandIn } from "./spec.js" */

export class FieldView {
  #control;
  #message;
  #field;
  #hint;
  #engine;
  #wording = "";
  #origin = html("span");
  #implied = html("span");

  /**
   * @param {Field} field
   * @param {Engine} engine
   * @param {(text: string) => void} report
   * @param {HTMLElement} [mark] To stand after the label.
   */
  constructor(field, engine, report, mark) {
    const id = uniqueId();
    if (field.control) this.#control = field.control(report);
    else if (field.measure) this.#control = quantityControl(field, field.measure, engine, report);
    else this.#control = field.isSwitch ? switchControl(report) : choiceControl(field, report);
    this.#field = field;
    this.#engine = engine;
    this.#hint = html("p", { id: `${id}-hint`, class: "hint" });
    Object.assign(this.#control.input, { id, name: field.key });
    this.#control.input.setAttribute("aria-describedby", `${id}-message ${id}-hint`);
    this.#message = html("p", { id: `${id}-message`, class: "message", "aria-live": "polite" });
    this.element = html(
      "div",
      { class: field.isKeeper ? "field sharing" : "field" },
      html(
        "label",
        { for: id },
        field.label,
        " ",
        field.symbol && symbol(field.symbol),
        this.#origin,
        this.#implied,
        mark,
      ),
      html("div", { class: "control" }, ...this.#control.parts),
      this.#control.below,
      this.#message,
      this.#hint,
    );
  }

  /**
   * @param {Lookup} value
   * @param {UnitSystem} [system] For a hint that has quantities.
   */
  show(value, system = "si") {
    const { key, hint = "" } = this.#field;
    this.#control.show(value(key), system);
    const text = typeof hint === "string" ? hint : hint(value, system);
    if (this.#wording === system + text) return;
    this.#wording = system + text;
    this.#hint.textContent = localisedHint(this.#engine, this.#field, text, system);
  }

  /** @param {StandIn | undefined} standIn */
  showStandIn(standIn) {
    this.#control.standIn?.(standIn?.text);
    const mark = standIn && badge(standIn.origin, standIn.origin === "guess" ? "warn" : "plain");
    patch(this.#origin, mark && " ", mark);
  }

  /** @param {boolean} isImplied Whether its value came with a conversion or an example. */
  markImplied(isImplied) {
    if (isImplied === this.#implied.hasChildNodes()) return;
    patch(this.#implied, isImplied && " ", isImplied && badge("carried over", "plain"));
  }

  /** @param {boolean} isLocked */
  lock(isLocked) {
    for (const part of this.#control.parts) {
      part.toggleAttribute(part.matches("[type=text]") ? "readonly" : "disabled", isLocked);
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
