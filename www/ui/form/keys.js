// The keys that a phone's number pad lacks. They float by a box while it has the focus.

import { html } from "../dom.js";

/** @param {HTMLInputElement} input */
export function offerMissingKeys(input) {
  input.addEventListener("focus", () => {
    if (input.readOnly || !matchMedia("(pointer: coarse)").matches) return;
    const keys = keyRow(input);
    input.parentElement?.append(keys);
    const leave = () => {
      keys.remove();
      input.inputMode = "decimal";
    };
    input.addEventListener("blur", leave, { once: true });
  });
}

/** @param {HTMLInputElement} input */
function keyRow(input) {
  return html(
    "div",
    // The box must keep the focus, or the keyboard would close.
    { class: "keys", onmousedown: (event) => event.preventDefault() },
    key("−", "Minus sign", () => insert(input, "-")),
    key("e", "Exponent", () => insert(input, "e")),
    key("abc", "Letters", () => showLetters(input)),
  );
}

/**
 * @param {string} face
 * @param {string} name
 * @param {() => void} onclick
 */
function key(face, name, onclick) {
  return html("button", { type: "button", tabindex: -1, "aria-label": name, onclick }, face);
}

/**
 * @param {HTMLInputElement} input
 * @param {string} text
 */
function insert(input, text) {
  input.setRangeText(text, input.selectionStart ?? 0, input.selectionEnd ?? 0, "end");
  input.dispatchEvent(new Event("input", { bubbles: true }));
}

/** @param {HTMLInputElement} input */
function showLetters(input) {
  // A phone chooses its keyboard when the focus arrives.
  input.blur();
  input.inputMode = "text";
  input.focus();
}
