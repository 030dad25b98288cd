// A contact as a test rig ran it.

import { html } from "../../../ui/dom.js";
import { button } from "../../../ui/parts.js";
import { atTemperature, sheetOf } from "./temperature.js";

/** @import { Contact } from "../../../oilfilm.js" */
/** @import { Units } from "../../../ui/format.js" */
/** @import { Context } from "../../../widget/tool.js" */

/** @typedef {{ load?: number | null, temperature?: number | null, speed?: number | null }} Conditions Those that a file has. */

const BALL_ON_DISC = {
  kind: "point",
  entry: "bodies",
  shape1: "round",
  radius1: "9.525 mm",
  material1: "steel",
  shape2: "flat",
};

/**
 * The temperature counts only for an oil that is known at more than one.
 * @param {Contact} contact
 * @param {Conditions} conditions
 * @returns {Contact}
 */
export function asTested(contact, { load, temperature, speed }) {
  const warmed = temperature && sheetOf(contact) ? atTemperature(contact, temperature) : contact;
  return { ...warmed, ...(load && { load }), ...(speed && { u1: speed, u2: speed }) };
}

/**
 * Such as "25.0 mm/s, 20.0 N, 40.1 °C".
 * @param {Units} units
 * @param {Conditions} conditions
 */
export function describeConditions(units, { speed, load, temperature }) {
  const parts = [
    speed && units.show(speed, "speed"),
    load && units.show(load, "force"),
    temperature && units.show(temperature, "temperature"),
  ];
  return parts.filter(Boolean).join(", ");
}

/**
 * A PCS rig's file does not name its bodies. This offers the usual ones, unless the form has them.
 * @param {Context} context
 * @param {"glass" | "steel"} disc
 */
export function rigBodies({ value, set }, disc) {
  const usual = { ...BALL_ON_DISC, material2: disc };
  if (Object.entries(usual).every(([key, text]) => value(key) === text)) return undefined;
  return html(
    "div",
    { class: "caption" },
    html(
      "p",
      { class: "warning" },
      `The file does not name its ball and disc, so those in the form are used. Such a rig mostly has a steel ball of ¾ inch on a ${disc} disc.`,
    ),
    html(
      "p",
      {},
      button("Use that ball and disc", () => set(usual)),
    ),
  );
}
