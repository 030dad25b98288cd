// A menu of worked examples, which names the one that the inputs match.

import { html, patch, uniqueId } from "../dom.js";
import { cleared } from "./carrying.js";

/** @import { Field, Preset } from "./spec.js" */
/** @import { FieldValues } from "./values.js" */

/**
 * @param {Preset[]} presets
 * @param {Field[]} fields Those that a preset sets or resets.
 * @param {FieldValues} values
 */
export function presetMenu(presets, fields, values) {
  /**
   * @param {Preset} preset
   * @param {Field} field
   */
  const textOf = (preset, field) =>
    values.localised(field, preset.values[field.key] ?? values.defaultOf(field));

  const apply = () => {
    const preset = presets[Number(menu.value)];
    /** @param {Field[]} some */
    const texts = (some) => Object.fromEntries(some.map((one) => [one.key, textOf(preset, one)]));
    // A setting that an example needs lasts only until the next.
    const settings = values
      .fields()
      .filter((one) => one.key in preset.values && !fields.includes(one));
    values.set({ ...cleared(values.implied()), ...texts(fields) }, texts(settings));
  };
  const id = uniqueId();
  const menu = html(
    "select",
    { id, name: "example", onchange: apply },
    html("option", { value: -1, disabled: true }, "Your own case"),
    ...presets.map(({ name }, index) => html("option", { value: index }, name)),
  );
  const note = html("p", { class: "hint" });

  return {
    element: html("div", { class: "presets" }, html("label", { for: id }, "Example"), menu, note),
    refresh() {
      const active = values.active().filter((field) => fields.includes(field));
      const index = presets.findIndex((preset) =>
        active.every((field) => textOf(preset, field) === values.value(field.key)),
      );
      menu.value = String(index);
      patch(note, presets[index]?.note);
    },
  };
}
