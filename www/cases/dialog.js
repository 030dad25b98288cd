// The Cases dialog, which shows either the list or a comparison.

import { fill, html } from "../ui/dom.js";
import { button } from "../ui/parts.js";
import { loadSheet, loadStyles } from "../widget/styles.js";
import { comparison } from "./comparison.js";
import { CaseManager } from "./manager.js";

/** @import { Host } from "./manager.js" */

/**
 * @param {Omit<Host, "compare">} app
 * @returns {Promise<() => void>} Shows the dialog.
 */
export async function createDialog(app) {
  const [shared, own] = await Promise.all([
    loadStyles(),
    loadSheet(new URL("../styles/cases.css", import.meta.url)),
  ]);
  const title = html("h2", { id: "title" });
  const body = html("div");
  const back = button("Back", showList);
  const close = button("Close", () => dialog.close());
  const head = html("div", { class: "head" }, title, back, close);
  const content = html("div", { class: "widget" }, head, body);
  /** @type {HTMLDialogElement} */
  const dialog = html("dialog", { class: "cases", "aria-labelledby": "title" }, content);
  /** @type {AbortController | undefined} */
  let comparing;

  const manager = new CaseManager({
    ...app,
    open(entry) {
      app.open(entry);
      dialog.close();
    },
    print() {
      dialog.close();
      app.print();
    },
    compare(cases) {
      comparing = new AbortController();
      const units = app.current().values.units ?? "si";
      showView("Comparison", comparison(cases, units, comparing.signal));
      back.hidden = false;
      back.focus();
    },
  });

  /**
   * @param {string} heading
   * @param {Node} view
   */
  function showView(heading, view) {
    title.textContent = heading;
    fill(body, view);
    dialog.scrollTop = 0;
  }

  function showList() {
    comparing?.abort();
    manager.show();
    showView("Cases", manager.element);
    back.hidden = true;
    close.focus();
  }

  dialog.addEventListener("close", () => comparing?.abort());
  const host = document.body.appendChild(html("div"));
  const root = host.attachShadow({ mode: "open" });
  const darkness = matchMedia("(prefers-color-scheme: dark)");
  const applyTheme = () =>
    (root.adoptedStyleSheets = [...(darkness.matches ? shared.dark : shared.light), own]);
  darkness.addEventListener("change", applyTheme);
  applyTheme();
  root.append(dialog);

  return () => {
    if (!dialog.open) dialog.showModal();
    showList();
    // On a phone, the keyboard would cover the list.
    if (matchMedia("(pointer: fine)").matches) body.querySelector("input")?.focus();
  };
}
