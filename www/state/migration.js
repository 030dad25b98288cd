// The one path by which stored inputs reach today's: links, cases and a widget's attributes take it.

import { fromVersion1 } from "./version-1.js";

/** @import { Values } from "./inputs.js" */

/**
 * @typedef {object} Migrated
 * @property {Values} values What was stored, under today's keys.
 * @property {Values} defaults Those of its time, where today's would make it another case.
 * @property {Values} renamed Today's key, by a stored one that no longer stands for itself.
 */

/** That of links, case files and attributes. It rises when a key or a case's default changes. */
export const VERSION = 2;

/**
 * @param {string} tool
 * @param {Values} values
 * @param {number} version
 * @returns {Migrated}
 */
export function migrate(tool, values, version) {
  return version < VERSION
    ? fromVersion1(tool, values)
    : { values, defaults: {}, renamed: Object.create(null) };
}

/** @type {(...stored: Parameters<typeof migrate>) => Values} */
export function currentValues(tool, stored, version) {
  const { values, defaults } = migrate(tool, stored, version);
  return { ...defaults, ...values };
}
