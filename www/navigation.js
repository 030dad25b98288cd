// The way to each tool: a few links and a menu of the rest, or on a phone one menu of them all.

import { TOOLS } from "./tools/index.js";
import { html } from "./ui/dom.js";

/**
 * @param {string} label
 * @param {typeof TOOLS} tools
 * @param {(id: string) => void} goTo
 */
function toolMenu(label, tools, goTo) {
  const sections = [...new Set(tools.map(({ section }) => section))].map((name) =>
    html(
      "optgroup",
      { label: name },
      ...tools
        .filter(({ section }) => section === name)
        .map(({ id, title }) => html("option", { value: id }, title)),
    ),
  );
  /** @type {HTMLSelectElement} */
  const menu = html(
    "select",
    { "aria-label": label, onchange: () => goTo(menu.value) },
    ...sections,
  );
  return menu;
}

/** @param {(id: string) => void} goTo */
export function navigation(goTo) {
  const [main, rest] = [true, false].map((wanted) =>
    TOOLS.filter(({ main = false }) => main === wanted),
  );
  const links = main.map(({ id, title }) => {
    const onclick = (/** @type {Event} */ event) => {
      event.preventDefault();
      goTo(id);
    };
    return html("a", { href: `#tool=${id}`, onclick }, title);
  });
  const [more, all] = [toolMenu("More tools", rest, goTo), toolMenu("Tool", TOOLS, goTo)];
  more.prepend(html("option", { value: "", disabled: true }, "More tools…"));
  more.className = "more";
  all.className = "all";

  return {
    elements: [...links, more, all],
    /** @param {string} id */
    show(id) {
      links.forEach((link, i) =>
        link.setAttribute("aria-current", main[i].id === id ? "page" : "false"),
      );
      more.value = rest.some((tool) => tool.id === id) ? id : "";
      all.value = id;
    },
  };
}
