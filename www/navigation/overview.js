// Every tool with its picture and its question, and a search among them.

import { TOOLS } from "../tools/index.js";
import { html, patch } from "../ui/dom.js";
import { loadSheet } from "../widget/styles.js";
import { toolLink } from "./bar.js";
import { QUESTIONS } from "./questions.js";

/** @import { GoTo } from "./bar.js" */

/**
 * Its words, so that "Micro-EHL" and "microEHL" are both found by "micro ehl" and by each other.
 * @param {string} text
 */
function wordsOf(text) {
  const plain = text.normalize("NFKC").toLowerCase();
  return [plain, plain.replaceAll("-", "")].flatMap((form) => form.match(/[\p{L}\p{N}]+/gu) ?? []);
}

/**
 * @param {(typeof TOOLS)[number]} tool
 * @param {GoTo} goTo
 */
function entryOf({ id, title, section }, goTo) {
  const [question, words] = QUESTIONS[id];
  const picture = html(
    "picture",
    {},
    html("source", { media: "(prefers-color-scheme: dark)", srcset: `pictures/${id}-dark.webp` }),
    html("img", { src: `pictures/${id}-light.webp`, alt: "", width: 480, height: 300 }),
  );
  const text = html("span", {}, html("small", {}, section), html("strong", {}, title), question);
  return {
    element: html("li", {}, toolLink(id, goTo, picture, text)),
    words: wordsOf(`${title} ${section} ${question} ${words}`),
  };
}

/** @param {GoTo} goTo */
export async function overview(goTo) {
  const sheet = await loadSheet(new URL("../styles/overview.css", import.meta.url));
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
  const entries = TOOLS.map((tool) => entryOf(tool, goTo));
  const found = html("p", { role: "status" });
  const search = html("input", {
    type: "search",
    "aria-label": "Find a tool",
    placeholder: "Kapitza, asperity, micro-EHL, Moes, κ…",
    autocapitalize: "off",
    spellcheck: "false",
    oninput: filter,
  });

  function filter() {
    const wanted = wordsOf(search.value.replaceAll("-", " "));
    for (const { element, words } of entries) {
      // A plural finds its singular.
      element.hidden = !wanted.every((one) => words.some((word) => `${word}s`.startsWith(one)));
    }
    const count = entries.filter(({ element }) => !element.hidden).length;
    const inManual = html(
      "a",
      { href: `manual/index.html?search=${encodeURIComponent(search.value)}` },
      "Search the manual",
    );
    if (wanted.length === 0) patch(found);
    else
      patch(
        found,
        `${count || "No"} ${count > 1 ? "tools" : "tool"} for “${search.value}”. `,
        inManual,
      );
  }

  return html(
    "section",
    { class: "overview" },
    html("h2", {}, "What do you want to know?"),
    search,
    found,
    html("ul", {}, ...entries.map(({ element }) => element)),
  );
}
