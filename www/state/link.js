// The whole state as a URL fragment. The format is in docs/reference/links.md.

/** @import { Values } from "./inputs.js" */

const VERSION = 1;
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
 * @param {string} fragment
 * @returns {{ tool?: string, values?: Values, problem?: string }} No values if it is only a route.
 */
export function readFragment(fragment) {
  if (fragment.length > MAX_LENGTH) return { problem: "This link is too long to be Oilfilm's." };
  const { tool, v, ...values } = Object.fromEntries(new URLSearchParams(fragment.slice(1)));
  if (Number(v) > VERSION) {
    return { problem: "This link is from a newer Oilfilm. Reload the page to update." };
  }
  if (v === String(VERSION)) return { tool, values };
  if (Object.keys(values).length === 0) return { tool };
  return { tool, problem: "This link is damaged or cut short, so its values were not loaded." };
}
