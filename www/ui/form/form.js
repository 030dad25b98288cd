// A tool's inputs, in groups.

import { html, patch } from "../dom.js";
import { FieldView } from "./field.js";

/** @import { Engine } from "../../engine/load.js" */
/** @import { Inputs } from "../../state/inputs.js" */
/** @import { Field, Group, StandIn } from "./spec.js" */
/** @import { FieldValues } from "./values.js" */

export class Form {
  /** @type {Map<Field, StandIn | undefined>} */
  standIns = new Map();
  #values;
  #groups;
  /** @type {Map<Field, FieldView>} */
  #views = new Map();

  /**
   * @param {Group[]} groups
   * @param {FieldValues} values
   * @param {Inputs} inputs
   * @param {Engine} engine
   */
  constructor(groups, values, inputs, engine) {
    this.#values = values;
    this.#groups = groups.map((group) => {
      const fields = group.fields.map((field) => {
        const view = new FieldView(field, engine, (text) => inputs.set({ [field.key]: text }));
        this.#views.set(field, view);
        return view.element;
      });
      const sketch = html("div", { class: "sketch" });
      const element = group.folded
        ? html("details", { class: "group" }, html("summary", {}, group.title), sketch, ...fields)
        : html("fieldset", { class: "group" }, html("legend", {}, group.title), sketch, ...fields);
      return { group, element, sketch };
    });
    this.element = html("div", { class: "form" }, ...this.#groups.map(({ element }) => element));
  }

  /**
   * Shows the present values, each with its own message.
   * @param {{ shown?: Set<string>, locked: Set<string> }} access By key; all are shown by default.
   * @returns {{ field: Field, error: string } | undefined} The first invalid field.
   */
  refresh({ shown, locked }) {
    const active = new Set(this.#values.active());
    const isShown = (/** @type {Field} */ field) =>
      active.has(field) && (shown?.has(field.key) ?? true);
    let invalid;
    for (const [field, view] of this.#views) {
      view.element.hidden = !isShown(field);
      if (!active.has(field)) continue;
      view.show(this.#values.value, this.#values.system());
      view.lock(locked.has(field.key));
      const finding = this.#values.check(field);
      view.tell(finding);
      if (finding.error) invalid ??= { field, error: finding.error };
    }
    for (const { group, element, sketch } of this.#groups) {
      element.hidden = !group.fields.some(isShown);
      // An author who picks an input wants it seen.
      if (shown && group.folded) element.setAttribute("open", "");
      if (group.sketch && !element.hidden) patch(sketch, group.sketch(this.#values.value));
    }
    return invalid;
  }

  /**
   * Shows what optional fields count as while they are empty.
   * @param {Map<string, StandIn | undefined>} standIns By the path that an error would name.
   */
  showStandIns(standIns) {
    for (const [path, standIn] of standIns) {
      const field = this.#values.fieldAt(path);
      if (!field?.optional) continue;
      this.#views.get(field)?.showStandIn(standIn);
      this.standIns.set(field, standIn);
    }
  }

  /**
   * Marks a field that the engine refused.
   * @param {Field} field
   * @param {string} error
   */
  blame(field, error) {
    this.#views.get(field)?.tell({ error });
  }
}
