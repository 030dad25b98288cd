// The "Embed" dialog: the snippet for what is on the screen, and what it will look like.

import { VERSION } from "../state/migration.js";
import { copyButton } from "../ui/copy.js";
import { choices, showDialog } from "../ui/dialog.js";
import { fill, html, patch } from "../ui/dom.js";
import { aside, fold } from "../ui/parts.js";
import { MAX_SLIDERS } from "../widget/attributes.js";
import { frameSnippet, widgetSnippet } from "./snippet.js";

/** @import { Values } from "../state/inputs.js" */
/** @import { OilfilmWidget } from "../widget/element.js" */

const ADVICE = {
  widget:
    "Paste this into your page's HTML. On another site, it needs this server to send the CORS header “Access-Control-Allow-Origin: *”, as GitHub Pages does; without it, readers get only a link. If in doubt, or if your site removes scripts, choose Iframe.",
  frame:
    "Paste this into the HTML view of your site's editor. It works where scripts are not allowed, and needs no CORS header unless your site sandboxes the frame. The last line only fits the frame's height; without it, the frame scrolls.",
};

/**
 * @param {string} title
 * @param {{ key: string, label: string, isTicked: boolean }[]} entries
 * @param {() => void} onChange
 * @param {number} [most] That can be ticked.
 */
function checklist(title, entries, onChange, most = Infinity) {
  const boxes = entries.map(({ key, isTicked }) =>
    html("input", { type: "checkbox", value: key, checked: isTicked }),
  );
  const ticked = () => boxes.filter((box) => box.checked).map((box) => box.value);
  const labels = entries.map(({ key, label }, i) =>
    html("label", {}, boxes[i], label, html("code", {}, key)),
  );
  const onchange = () => {
    for (const box of boxes) box.disabled = !box.checked && ticked().length >= most;
    onChange();
  };
  const element = fold(title, html("div", { class: "checks", onchange }, ...labels));
  return { element, ticked, count: boxes.length };
}

/**
 * A widget of its own, which gets nothing from the app but the snippet's attributes.
 * @param {string} tool
 * @param {Values} attributes
 */
function previewOf(tool, attributes) {
  const widget = document.createElement("oilfilm-widget");
  for (const [name, text] of Object.entries({ tool, eager: "", ...attributes, v: String(VERSION) }))
    widget.setAttribute(name, text);
  // They are not the page's results.
  widget.addEventListener("results", (event) => event.stopPropagation());
  return widget;
}

/** @param {OilfilmWidget} widget */
export function showEmbedDialog(widget) {
  const site = new URL(".", location.href);
  const tool = widget.getAttribute("tool") ?? "film";
  const chosen = { form: "widget", layout: "compact", theme: "auto" };
  const code = html("textarea", {
    readonly: true,
    rows: 5,
    wrap: "off",
    "aria-label": "HTML to paste",
  });
  const [advice, preview] = [
    aside(),
    html("div", { class: "preview", role: "group", "aria-label": "Preview" }),
  ];
  const choice = choices(chosen, write);
  const inputs = checklist(
    "Inputs that readers see",
    widget.inputsInUse
      .filter(({ key }) => key in widget.valuesInUse)
      .map((input) => ({ ...input, isTicked: true })),
    write,
  );
  const sliders = checklist(
    "Sliders",
    widget.possibleSliders.map((slider) => ({ ...slider, isTicked: slider.isUsual })),
    write,
    MAX_SLIDERS,
  );
  sliders.element.open = true;
  let previewed = "";

  function write() {
    const attributes = widget.valuesInUse;
    const isCompact = chosen.layout === "compact";
    if (isCompact)
      Object.assign(attributes, { layout: "compact", sliders: sliders.ticked().join(" ") });
    else if (inputs.ticked().length < inputs.count) attributes.show = inputs.ticked().join(" ");
    if (chosen.layout === "brief") attributes.details = "hidden";
    if (chosen.theme !== "auto") attributes.theme = chosen.theme;
    inputs.element.hidden = isCompact || inputs.count === 0;
    sliders.element.hidden = !isCompact || sliders.count === 0;

    const isFrame = chosen.form === "frame";
    code.value = (isFrame ? frameSnippet : widgetSnippet)(site, tool, attributes);
    patch(advice, isFrame ? ADVICE.frame : ADVICE.widget);
    if (JSON.stringify(attributes) !== previewed) fill(preview, previewOf(tool, attributes));
    previewed = JSON.stringify(attributes);
  }

  write();
  const settings = html(
    "div",
    {},
    html(
      "div",
      { class: "toolbar" },
      choice.menu("layout", "Show", [
        ["compact", "Figure and sliders"],
        ["brief", "Answer and form"],
        ["full", "The whole tool"],
      ]),
      choice.menu("theme", "Theme", [
        ["auto", "Automatic"],
        ["light", "Light"],
        ["dark", "Dark"],
      ]),
    ),
    sliders.element,
    inputs.element,
  );
  const snippet = html(
    "div",
    {},
    html(
      "div",
      { class: "toolbar" },
      choice.tabs("form", "Form", [
        ["widget", "Widget"],
        ["frame", "Iframe"],
      ]),
      copyButton("Copy", () => code.value),
    ),
    code,
    advice,
    aside(
      "A file that you opened is not embedded. For a PDF or slides, use “Copy link” or a chart's “Export”. See ",
      html("a", { href: "handbook.html", target: "_blank" }, "an example handbook page"),
      ".",
    ),
  );
  const root = /** @type {Element} */ (widget.shadowRoot?.querySelector(".widget"));
  showDialog(
    root,
    "embed",
    "Embed this tool",
    html("div", { class: "panes" }, settings, preview, snippet),
  );
}
