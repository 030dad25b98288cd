// One way in for a user's data: choose a file, drop it, or paste it.

import { html, patch } from "./dom.js";
import { button } from "./parts.js";

/** @import { Context } from "../widget/tool.js" */

/**
 * @typedef {object} FileOptions
 * @property {string} label Of the button, such as "Open a file".
 * @property {string} hint What is read.
 * @property {string} [accept] File types; any if left out.
 * @property {string} [pasting] What can be pasted as text, such as "columns". Nothing if left out.
 * @property {number} maxBytes
 */

/**
 * @param {Pick<Context, "withhold">} context
 * @param {FileOptions} options
 * @param {(file: File) => void} onFile Pasted text comes as a text file.
 */
export function fileControl({ withhold }, { label, hint, accept, pasting, maxBytes }, onFile) {
  const message = html("p", { class: "message error", role: "alert" });
  const giveUp = button("Go on without this file", () => tell(""));
  giveUp.hidden = true;

  /** @param {string} text Why the last file could not be used; empty if it could. */
  function tell(text) {
    patch(message, text);
    giveUp.hidden = !text;
    withhold(text !== "");
  }

  /** @param {File | undefined} file */
  function take(file) {
    if (!file) return;
    const megabytes = (/** @type {number} */ bytes) => `${Math.ceil(bytes / 1e6)} MB`;
    if (file.size <= maxBytes) onFile(file);
    else tell(`“${file.name}” has ${megabytes(file.size)}. The limit is ${megabytes(maxBytes)}.`);
  }
  const takeText = (/** @type {string} */ text) =>
    take(new File([text], "Pasted text", { type: "text/plain" }));

  /** @type {HTMLInputElement} */
  const picker = html("input", {
    type: "file",
    accept,
    hidden: true,
    onchange() {
      take(picker.files?.[0]);
      // Or the same file, once corrected, could not be chosen again.
      picker.value = "";
    },
  });
  const box = html("textarea", {
    rows: 5,
    wrap: "off",
    spellcheck: "false",
    "aria-label": `Pasted ${pasting?.replace(/^a /, "")}`,
  });
  const pasteArea = html(
    "div",
    { hidden: true },
    box,
    button("Read this", () => takeText(box.value)),
  );
  const pasteButton = button(`Paste ${pasting}`, () => {
    pasteArea.hidden = !pasteArea.hidden;
    box.focus();
  });

  const element = html(
    "div",
    { class: "file opener" },
    html(
      "div",
      { class: "toolbar" },
      button(label, () => picker.click()),
      pasting && pasteButton,
    ),
    html(
      "p",
      { class: "hint" },
      html("span", {}, "Or drop it here. "),
      `${hint} It stays on your device.`,
    ),
    pasteArea,
    message,
    giveUp,
    picker,
  );
  element.addEventListener("dragover", (event) => {
    event.preventDefault();
    element.classList.add("hovered");
  });
  element.addEventListener("dragleave", () => element.classList.remove("hovered"));
  element.addEventListener("drop", (event) => {
    element.classList.remove("hovered");
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    take(event.dataTransfer.files[0]);
  });
  element.addEventListener("paste", (event) => {
    const text = event.clipboardData?.getData("text/plain");
    // A spreadsheet also offers a picture of its cells, so text comes first.
    if (!text || !pasting) return take(event.clipboardData?.files[0]);
    if (event.target === box && box.value !== "") return;
    // A text box is too slow for a large table.
    if (event.target !== box || text.length > 200_000) event.preventDefault();
    takeText(text);
  });
  return { element, tell };
}
