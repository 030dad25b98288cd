// A tool's inputs, in groups.

import { unlessRefused } from "../../engine/errors.js";
import { html, patch } from "../dom.js";
import { badge } from "../parts.js";
import { entered } from "./carrying.js";
import { FieldView } from "./field.js";
import { fieldAt } from "./request.js";

/** @import { Engine } from "../../engine/load.js" */
/** @import { Field, Group, StandIn } from "./spec.js" */
/** @import { FieldValues } from "./values.js" */

const SHARING = "“Shared” inputs are the same in every tool.";

/** The styles show it only where there are other tools to share with. */
const sharedMark = () => html("span", { class: "sharing" }, " ", badge("shared", "plain"));

export class Form {
  /** @type {Map<Field, StandIn | undefined>} */
  standIns = new Map();
  #values;
  #groups;
  /** @type {Map<Field, FieldView>} */
  #views = new Map();
  /** @type {Map<Field, HTMLElement>} */
  #marks = new Map();
  #sharing = html("p", { class: "hint sharing" }, SHARING);

  /**
   * @param {Group[]} groups
   * @param {FieldValues} values
   * @param {Engine} engine
   */
  constructor(groups, values, engine) {
    this.#values = values;
    const hasKeeper = values.fields().some(({ isKeeper }) => isKeeper);
    this.#groups = groups.map((group) => {
      // A group that is mostly shared has one mark for all, unless a machine keeps only a part of it.
      const common = group.fields.filter((field) => field.isShared);
      const isPartlyKept = hasKeeper && new Set(common.map(({ isKept }) => !isKept)).size > 1;
      const isShared = 2 * common.length > group.fields.length && !isPartlyKept;
      const fields = group.fields.map((field) => {
        const ownMark = field.isShared && !isShared ? sharedMark() : undefined;
        const view = new FieldView(field, engine, (text) => this.#enter(field, text), ownMark);
        this.#views.set(field, view);
        if (ownMark) this.#marks.set(field, ownMark);
        return view.element;
      });
      const [sketch, mark] = [html("div", { class: "sketch" }), isShared && sharedMark()];
      const title = html(group.folded ? "summary" : "legend", {}, group.title, mark);
      const element = html(
        group.folded ? "details" : "fieldset",
        { class: "group" },
        title,
        sketch,
        ...fields,
      );
      return { group, element, sketch, mark };
    });
    const elements = this.#groups.map(({ element }) => element);
    this.element = html("div", { class: "form" }, this.#sharing, ...elements);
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
    const implied = this.#values.implied();
    let invalid;
    for (const [field, view] of this.#views) {
      view.element.hidden = !isShown(field);
      if (!active.has(field)) continue;
      view.show(this.#values.value, this.#values.system());
      view.markImplied(implied.includes(field));
      view.lock(locked.has(field.key));
      const finding = this.#values.check(field);
      view.tell(finding);
      if (finding.error) invalid ??= { field, error: finding.error };
    }
    const isShared = (/** @type {Field} */ field) => field.isShared && !this.#values.isOwn(field);
    this.#sharing.hidden = ![...active].some(isShared);
    for (const [field, mark] of this.#marks) mark.hidden = !isShared(field);
    for (const { group, element, sketch, mark } of this.#groups) {
      element.hidden = !group.fields.some(isShown);
      if (mark) mark.hidden = !group.fields.some(isShared);
      // An author who picks an input wants it seen.
      if (shown && group.folded) element.setAttribute("open", "");
      if (group.sketch && !element.hidden) patch(sketch, group.sketch(this.#values.value));
      const standIns =
        group.fields.some((field) => active.has(field)) &&
        unlessRefused(() => group.standIns?.(this.#values));
      if (standIns) this.showStandIns(standIns);
    }
    return invalid;
  }

  /**
   * Shows what optional fields count as while they are empty.
   * @param {Map<string, StandIn | undefined>} standIns By the path that an error would name.
   */
  showStandIns(standIns) {
    for (const [path, standIn] of standIns) {
      const field = fieldAt(this.#values, path);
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

  /**
   * @param {Field} field
   * @param {string} text
   */
  #enter(field, text) {
    const { values, implied } = entered(this.#values, field, text);
    this.#values.set(values, implied);
  }
}
