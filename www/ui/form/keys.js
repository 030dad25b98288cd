// The keys that a phone's number pad lacks. They stand under a box while it has the focus.

import { html } from "../dom.js";

const TAP_MS = 150;

/** @param {HTMLInputElement} input */
export function offerMissingKeys(input) {
  input.addEventListener("focus", () => {
    if (input.readOnly || !matchMedia("(pointer: coarse)").matches) return;
    input.closest(".field")?.querySelector(".keys")?.remove();
    const keys = keyRow(input);
    input.parentElement?.after(keys);
    const leave = () => {
      // The tap that took the focus must land before the fields below move up.
      setTimeout(() => keys.remove(), TAP_MS);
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
