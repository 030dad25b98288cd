// The bar at the top: the main tools, the present one, the overview and the manual.

import { TOOLS } from "../tools/index.js";
import { html } from "../ui/dom.js";

export const OVERVIEW = { id: "all", title: "All tools" };

/** @typedef {(id: string) => void} GoTo */

/** @param {string} id A tool is a heading on its section's page of tasks. */
function manualPage(id) {
  const tool = TOOLS.find((entry) => entry.id === id);
  const slug = (/** @type {string} */ text) => text.toLowerCase().replaceAll(" ", "-");
  return tool ? `manual/tasks/${slug(tool.section)}.html#${slug(tool.title)}` : "manual/index.html";
}

/**
 * A link that keeps the inputs, unless it is opened in another tab.
 * @param {string} id
 * @param {GoTo} goTo
 * @param {import("../ui/dom.js").Child[]} children
 */
export function toolLink(id, goTo, ...children) {
  const link = html("a", { href: `#tool=${id}` }, ...children);
  link.onclick = (event) => {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    goTo(id);
  };
  return link;
}

/** @param {GoTo} goTo */
export function navigationBar(goTo) {
  const places = [
    ...TOOLS.filter(({ main }) => main),
    ...TOOLS.filter(({ main }) => !main),
    OVERVIEW,
  ];
  const links = places.map((place) => {
    const link = toolLink(place.id, goTo, place.title);
    link.className = place === OVERVIEW ? "always" : "main" in place ? "main" : "other";
    return link;
  });
  // In a tab of its own, since an opened file would not outlast the way there and back.
  const manual = html("a", { class: "always", target: "_blank" }, "Manual");
  return {
    elements: [...links, manual],
    /** @param {string} id */
    show(id) {
      links.forEach((link, i) =>
        link.setAttribute("aria-current", places[i].id === id ? "page" : "false"),
      );
      manual.href = manualPage(id);
    },
  };
}
