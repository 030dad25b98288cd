// A menu of worked examples, which names the one that the inputs match.

import { html, patch, uniqueId } from "../dom.js";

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
    values.localised(field, preset.values[field.key] ?? field.value);

  const apply = () => {
    const preset = presets[Number(menu.value)];
    values.set(Object.fromEntries(fields.map((field) => [field.key, textOf(preset, field)])));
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
