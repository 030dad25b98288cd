// The boxes and menus behind a field. Each shows and reports one piece of text.

import { html } from "../dom.js";
import { brief, converted } from "./conversion.js";
import { offerMissingKeys } from "./keys.js";
import { readField } from "./spec.js";

/** @import { Engine } from "../../engine/load.js" */
/** @import { MeasureId, UnitSystem } from "../../oilfilm.js" */
/** @import { Field } from "./spec.js" */

/**
 * @typedef {object} Control
 * @property {HTMLInputElement | HTMLSelectElement} input What the label points to.
 * @property {HTMLElement[]} parts
 * @property {HTMLElement} [below] Stands under the label and the parts.
 * @property {(text: string, system?: UnitSystem) => void} show
 * @property {(text: string | undefined) => void} [standIn] Shows what it counts as while it is empty.
 */

/**
 * Selects a value, adding it to the menu if a link or an attribute brought an unlisted one.
 * @param {HTMLSelectElement} menu
 * @param {string} value
 */
function select(menu, value) {
  menu.value = value;
  if (menu.value !== value) menu.append(html("option", { value, selected: true }, value));
}

/**
 * @param {Pick<Field, "options">} field
 * @param {(text: string) => void} report
 * @returns {Control}
 */
export function choiceControl({ options = [] }, report) {
  const input = html(
    "select",
    { onchange: () => report(input.value) },
    ...options.map(([value, label]) => html("option", { value }, label)),
  );
  return { input, parts: [input], show: (text) => select(input, text) };
}

/**
 * @param {(text: string) => void} report
 * @returns {Control}
 */
export function switchControl(report) {
  const onchange = () => report(input.checked ? "on" : "off");
  const input = html("input", { type: "checkbox", role: "switch", class: "switch", onchange });
  return { input, parts: [input], show: (text) => (input.checked = text === "on") };
}

/**
 * @param {Engine} engine
 * @param {string} text
 */
function hasOwnUnit(engine, text) {
  if (!/[^\d\s.,'’+\-−–\u200b]/.test(text.replace(/e[+\-−–]?\d/i, ""))) return false;
  try {
    // A power of ten, as in 2.2x10^-8, is no unit.
    engine.readQuantity(text, "number");
    return !/[\p{N})}]$/u.test(text);
  } catch {
    return true;
  }
}

/**
 * @param {Field} field
 * @param {MeasureId} measure
 * @param {Engine} engine
 * @param {(text: string) => void} report
 * @returns {Control}
 */
export function quantityControl(field, measure, engine, report) {
  const symbols = [measure, field.orMeasure].flatMap((one) => (one ? engine.unitMenu(one) : []));
  /** @type {string | undefined} */
  let shown;
  /** @type {string | undefined} */
  let standingIn;
  let shownSystem = "si";

  const changed = () => {
    const typed = input.value.trim();
    shown = typed === "" || hasOwnUnit(engine, typed) ? typed : `${typed} ${menu.value}`.trimEnd();
    report(shown);
  };

  /** @param {string} text */
  const split = (text) => {
    const listed = symbols.find((symbol) => text.endsWith(` ${symbol}`));
    try {
      const { number, unit } = readField(engine, field, text).reading;
      const isAsTyped = listed === unit.symbol || unit.symbol === "";
      input.value = isAsTyped
        ? text.slice(0, text.length - unit.symbol.length).trim()
        : String(number);
      select(menu, unit.symbol);
    } catch {
      // Text that cannot be read stays as it is, for the user to correct.
      input.value = listed ? text.slice(0, -listed.length).trim() : text;
      if (listed) select(menu, listed);
    }
  };

  const input = html("input", {
    type: "text",
    inputmode: "decimal",
    autocomplete: "off",
    autocapitalize: "off",
    autocorrect: "off",
    spellcheck: "false",
    placeholder: field.optional ? "optional" : undefined,
    oninput: changed,
    // A unit typed into the box moves to the menu.
    onchange: () => shown !== undefined && split(shown),
  });
  offerMissingKeys(input);
  const menu = html(
    "select",
    {
      "aria-label": `Unit of ${field.label}`,
      class: symbols[0].length > 6 ? "long" : undefined,
      hidden: symbols[0] === "",
      onchange: changed,
    },
    ...symbols.map((value) => html("option", { value }, value)),
  );
  return {
    input,
    parts: [input, menu],
    show(text, system = "si") {
      // An empty box has no text to convert, but its unit follows.
      const follows = !text && system !== shownSystem;
      shownSystem = system;
      if (follows) split(converted(engine, field, `1 ${menu.value}`, system));
      if (follows || text !== shown) split(brief(engine, field, (shown = text)));
    },
    standIn(text) {
      if (text === standingIn) return;
      const [number, ...unit] = ((standingIn = text) ?? "optional").split(" ");
      input.placeholder = number;
      // A number that is typed over it must be in its unit. One that the user chose since then stays.
      if (text && input.value === "") select(menu, unit.join(" "));
    },
  };
}
