// The "Embed" dialog: the snippet for what is on the screen.

import { copyButton } from "../ui/copy.js";
import { html, patch } from "../ui/dom.js";
import { menu, tabs } from "../ui/form/tabs.js";
import { aside, button, fold } from "../ui/parts.js";
import { frameSnippet, widgetSnippet } from "./snippet.js";

/** @import { OilfilmWidget } from "../widget/element.js" */

const ADVICE = {
  widget:
    "Paste this into your page's HTML. The calculator opens with the values that you see now. On another site, it needs this server to send the CORS header “Access-Control-Allow-Origin: *”, as GitHub Pages does; without it, readers get only a link. If in doubt, or if your site removes scripts, choose Iframe.",
  frame:
    "Paste this into the HTML view of your site's editor. It works where scripts are not allowed, and needs no CORS header unless your site sandboxes the frame. The last line only fits the frame's height; without it, the frame scrolls.",
};

/** @param {OilfilmWidget} widget */
export function showEmbedDialog(widget) {
  const site = new URL(".", location.href);
  const tool = widget.getAttribute("tool") ?? "film";
  const chosen = { form: "widget", details: "shown", theme: "auto" };
  const code = html("textarea", {
    readonly: true,
    rows: 8,
    wrap: "off",
    "aria-label": "HTML to paste",
  });
  const advice = html("p");

  /** @type {(make: typeof tabs, name: keyof typeof chosen, label: string, options: [string, string][]) => HTMLElement} */
  const choice = (make, name, label, options) => {
    const control = make(label, options, (value) => {
      chosen[name] = value;
      write();
    });
    control.show(chosen[name]);
    return control.element;
  };
  const boxes = widget.inputsInUse.map(({ key, label }) => {
    const box = html("input", { type: "checkbox", checked: true, onchange: write });
    return { key, box, element: html("label", {}, box, label, html("code", {}, key)) };
  });

  function write() {
    const attributes = widget.valuesInUse;
    const shown = boxes.filter(({ box }) => box.checked).map(({ key }) => key);
    if (shown.length < boxes.length) attributes.show = shown.join(" ");
    if (chosen.details === "hidden") attributes.details = "hidden";
    if (chosen.theme !== "auto") attributes.theme = chosen.theme;
    const isFrame = chosen.form === "frame";
    code.value = (isFrame ? frameSnippet : widgetSnippet)(site, tool, attributes);
    patch(advice, isFrame ? ADVICE.frame : ADVICE.widget);
  }

  /** @type {HTMLDialogElement} */
  const dialog = html(
    "dialog",
    { class: "embed", "aria-label": "Embed this tool", onclose: () => dialog.remove() },
    html("h2", {}, "Put this tool on your own page"),
    html(
      "div",
      { class: "toolbar" },
      choice(tabs, "form", "Form", [
        ["widget", "Widget"],
        ["frame", "Iframe"],
      ]),
      choice(menu, "details", "Results", [
        ["shown", "With details"],
        ["hidden", "Answer only"],
      ]),
      choice(menu, "theme", "Theme", [
        ["auto", "Automatic"],
        ["light", "Light"],
        ["dark", "Dark"],
      ]),
    ),
    boxes.length > 0 &&
      fold(
        "Inputs that readers see",
        html("div", { class: "checks" }, ...boxes.map((b) => b.element)),
      ),
    advice,
    code,
    html(
      "div",
      { class: "toolbar" },
      copyButton("Copy", () => code.value),
      button("Close", () => dialog.close()),
    ),
    aside(
      "For a PDF or slides, use “Copy link” instead. See ",
      html("a", { href: "handbook.html", target: "_blank" }, "an example handbook page"),
      ".",
    ),
  );
  write();
  widget.shadowRoot?.querySelector(".widget")?.append(dialog);
  dialog.showModal();
}
