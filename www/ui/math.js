// The registry's small subset of TeX, as MathML.

import { html, mathml } from "./dom.js";

const TOKEN = /\\text\{[^}]*\}|\\[a-z]+|\d+(?:\.\d+)?|[A-Za-z]+|\S/gu;

/** @param {string} source */
export function equation(source) {
  const tokens = [...(source.match(TOKEN) ?? [])];
  return mathml("math", { displaystyle: "true" }, row(tokens, undefined, false));
}

/**
 * A block of equations that scrolls by itself if it is too wide.
 * @param {string} label
 * @param {string[]} sources
 */
export function equations(label, sources) {
  const attributes = { class: "equations", role: "group", "aria-label": label, tabindex: 0 };
  return html("div", attributes, ...sources.map((source) => html("div", {}, equation(source))));
}

/**
 * Consumes tokens up to a closing one.
 * @param {string[]} tokens
 * @param {string | undefined} closing
 * @param {boolean} isSubscript There a run of letters is a word, not a product.
 * @returns {Element}
 */
function row(tokens, closing, isSubscript) {
  const items = [];
  while (tokens.length > 0 && tokens[0] !== closing) items.push(scripted(tokens, isSubscript));
  tokens.shift();
  return mathml("mrow", {}, ...items);
}

/**
 * @param {string[]} tokens
 * @param {boolean} isSubscript
 */
function scripted(tokens, isSubscript) {
  const base = atom(tokens, isSubscript);
  const below = tokens[0] === "_" && tokens.shift() && atom(tokens, true);
  const above = tokens[0] === "^" && tokens.shift() && atom(tokens, false);
  if (!below && !above) return base;
  return mathml(below && above ? "msubsup" : below ? "msub" : "msup", {}, base, below, above);
}

/**
 * @param {string[]} tokens
 * @param {boolean} isSubscript
 * @returns {Element}
 */
function atom(tokens, isSubscript) {
  const token = tokens.shift() ?? "";
  const argument = () => atom(tokens, false);
  if (token === "{") return row(tokens, "}", isSubscript);
  if (token === "(" || token === "[") {
    const closing = token === "(" ? ")" : "]";
    const inside = row(tokens, closing, isSubscript);
    return mathml("mrow", {}, mathml("mo", {}, token), inside, mathml("mo", {}, closing));
  }
  if (token === "\\frac") return mathml("mfrac", {}, argument(), argument());
  if (token === "\\sqrt") return mathml("msqrt", {}, argument());
  if (token.startsWith("\\text")) return mathml("mtext", {}, `\u2009${token.slice(6, -1)}\u2009`);
  if (/^\d/.test(token)) return mathml("mn", {}, token);
  if (token === "/") return mathml("mo", { lspace: 0, rspace: 0 }, token);
  if (!/^\p{L}/u.test(token)) return mathml("mo", {}, token.replace("-", "−"));
  if (token.length > 1 && !isSubscript) tokens.unshift(token.slice(1));
  return mathml("mi", {}, isSubscript ? token : token[0]);
}
