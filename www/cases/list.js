// One kept case in the list: choose, open, rename or delete it.

import { TOOLS } from "../tools/index.js";
import { fill, html } from "../ui/dom.js";
import { badge, button } from "../ui/parts.js";
import { MAX_NAME } from "./format.js";

/** @import { Shelved } from "./shelf.js" */

/**
 * @typedef {object} RowActions
 * @property {(isChosen: boolean) => void} choose
 * @property {() => void} open
 * @property {(name: string) => void} rename
 * @property {() => void} remove
 */

/** @param {string} id */
export function toolTitle(id) {
  return TOOLS.find((tool) => tool.id === id)?.title ?? `Unknown tool “${id}”`;
}

/**
 * @param {string} label
 * @param {string} action
 * @param {(name: string) => void} onSubmit
 */
export function nameForm(label, action, onSubmit) {
  const input = html("input", { maxlength: MAX_NAME, autocomplete: "off", enterkeyhint: "done" });
  const onsubmit = (/** @type {Event} */ event) => {
    event.preventDefault();
    onSubmit(input.value);
  };
  const element = html(
    "form",
    { class: "naming", onsubmit },
    html("label", {}, label, input),
    html("button", { class: "primary" }, action),
  );
  return { element, input };
}

/**
 * @param {Shelved} entry
 * @param {boolean} isChosen
 * @param {RowActions} actions
 */
export function caseRow({ name, tool, saved, isStored }, isChosen, actions) {
  const box = html("input", { type: "checkbox", checked: isChosen });
  box.addEventListener("change", () => actions.choose(box.checked));
  const when =
    saved && new Date(saved).toLocaleString([], { dateStyle: "medium", timeStyle: "short" });
  const about = html(
    "span",
    {},
    html("strong", {}, name),
    html("small", {}, toolTitle(tool), when && ` · ${when}`),
    !isStored && badge("Not stored: export it", "bad"),
  );
  const buttons = [
    button("Open", actions.open),
    button("Rename", startRenaming),
    button("Delete", actions.remove),
  ];
  for (const each of buttons) each.setAttribute("aria-label", `${each.textContent} ${name}`);
  const parts = [html("label", {}, box, about), html("div", { class: "buttons" }, ...buttons)];
  const row = html("li", {}, ...parts);

  function startRenaming() {
    const { element, input } = nameForm("New name", "Rename", actions.rename);
    const cancel = () => {
      fill(row, ...parts);
      buttons[1].focus();
    };
    element.append(button("Cancel", cancel));
    element.addEventListener("keydown", (event) => {
      if (event.key !== "Escape") return;
      event.preventDefault();
      cancel();
    });
    fill(row, element);
    input.value = name;
    input.focus();
    input.select();
  }

  return row;
}
