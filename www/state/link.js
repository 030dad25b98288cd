// The whole state as a URL fragment. The format is in docs/reference/links.md.

import { VERSION, currentValues } from "./migration.js";

/** @import { Values } from "./inputs.js" */

const MAX_LENGTH = 20_000;

/**
 * @param {string} tool
 * @param {Values} values
 */
export function writeFragment(tool, values) {
  // The version stands last, so that a link that was cut short can be told from a whole one.
  return `#${new URLSearchParams({ tool, ...values, v: String(VERSION) })}`;
}

/**
 * @typedef {object} Link
 * @property {string} [tool]
 * @property {Values} [values] None if it is only a route.
 * @property {number} [version] That of the values.
 * @property {string} [problem]
 */

/**
 * A link as it was written.
 * @param {string} fragment
 * @returns {Link}
 */
export function parseFragment(fragment) {
  if (fragment.length > MAX_LENGTH) return { problem: "This link is too long to be Oilfilm's." };
  const { tool, v, ...values } = Object.fromEntries(new URLSearchParams(fragment.slice(1)));
  if (Number(v) > VERSION) {
    return { problem: "This link is from a newer Oilfilm. Reload the page to update." };
  }
  if (/^[1-9]$/.test(v)) return { tool, values, version: Number(v) };
  if (Object.keys(values).length === 0) return { tool };
  return { tool, problem: "This link is damaged or cut short, so its values were not loaded." };
}

/**
 * A link with its values under today's keys.
 * @param {string} fragment
 * @returns {Omit<Link, "version">}
 */
export function readFragment(fragment) {
  const { version = VERSION, ...link } = parseFragment(fragment);
  if (!link.values) return link;
  return { ...link, values: currentValues(link.tool ?? "film", link.values, version) };
}
