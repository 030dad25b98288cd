// What an author's attributes ask of a widget. They are listed in docs/reference/embedding.md.

import { VERSION, migrate } from "../state/migration.js";
import { GUESSES } from "../state/version-1.js";

/** @import { Values } from "../state/inputs.js" */
/** @import { Field } from "../ui/form/spec.js" */

/**
 * @typedef {object} Presentation
 * @property {Set<string>} [shown] The only inputs to show.
 * @property {Set<string>} locked
 * @property {Set<string>} [sliders] In place of the tool's own.
 * @property {boolean} hasDetails
 * @property {boolean} isCompact
 * @property {string[]} notices What was wrong with the attributes.
 */

/** @type {Record<string, string[]>} */
const CHOICES = {
  theme: ["auto", "light", "dark"],
  units: ["si", "us"],
  details: ["shown", "hidden"],
  layout: ["full", "compact"],
  // Attributes without a version are from before there was one.
  v: Array.from({ length: VERSION }, (_, i) => String(i + 1)),
};
const OWN = ["tool", "eager", "show", "lock", "sliders", ...Object.keys(CHOICES)];
/** More would not fit the compact form. */
export const MAX_SLIDERS = 6;
const OF_HTML =
  /^(id|class|style|title|lang|dir|hidden|inert|role|is|slot|part|tabindex|translate)$/;
const FOREIGN_PREFIX = /^(on|item|(data|aria|ng|hx|x|v)-)/;

/**
 * Whether an attribute is meant for Oilfilm, and not for the browser or a framework.
 * @param {string} name
 */
export function isOurs(name) {
  return /^[a-z][a-z0-9-]*$/.test(name) && !OF_HTML.test(name) && !FOREIGN_PREFIX.test(name);
}

/**
 * @param {Element} element
 * @param {keyof typeof CHOICES} name
 */
export function choiceOf(element, name) {
  return element.getAttribute(name)?.trim().toLowerCase() ?? CHOICES[name][0];
}

/**
 * @param {Element} element
 * @param {string} tool
 * @param {Field[]} fields Those of that tool.
 * @returns {{ values: Values, presentation: Presentation }}
 */
export function readAttributes(element, tool, fields) {
  const keys = fields.map(({ key }) => key);
  /** @type {string[]} */
  const notices = [];
  /** @type {(key: string, where: string) => boolean} */
  const isKnown = (key, where) => {
    if (!keys.includes(key))
      notices.push(
        `${where} is not an input of this tool, and was ignored.${suggestion(key, [...keys, ...OWN])}`,
      );
    return keys.includes(key);
  };

  const written = [...element.attributes]
    .filter(({ name }) => isOurs(name) && !OWN.includes(name))
    .map(({ name, value }) => [name, value.trim()]);
  const stored = Object.fromEntries(written);
  const { renamed, ...upgraded } = migrate(tool, stored, Number(choiceOf(element, "v")));
  // With neither values nor a version there is no case to keep, and today's example shows.
  const isBare = written.length === 0 && !element.hasAttribute("v");
  const migrated = isBare ? { values: {}, defaults: {} } : upgraded;
  /** @type {(texts: Values, isWanted: (key: string) => boolean) => Values} */
  const only = (texts, isWanted) =>
    Object.fromEntries(Object.entries(texts).filter(([key]) => isWanted(key)));
  const given = only(migrated.values, (key) =>
    key in stored ? isKnown(key, `The attribute “${key}”`) : keys.includes(key),
  );
  const defaults = only(migrated.defaults, (key) => keys.includes(key));
  for (const [name, choices] of Object.entries(CHOICES)) {
    if (choices.includes(choiceOf(element, name))) continue;
    notices.push(`The attribute “${name}” must be one of: ${choices.join(", ")}.`);
  }
  const [shown, locked = new Set(), slid] = ["show", "lock", "sliders"].map((name) => {
    const list = listOf(element, name)?.map((key) => renamed[key] ?? key);
    return list && new Set(list.filter((key) => isKnown(key, `“${key}” in “${name}”`)));
  });
  // A slider needs a value to start from, where an empty field now stands for the guess.
  for (const key of listOf(element, "sliders") ?? [])
    if (key in renamed && key in GUESSES) defaults[renamed[key]] = GUESSES[key][0];

  const usual = withDefaults(fields, { ...defaults, ...given });
  const chosen = withImpliedChoices(given, usual);
  const values = { ...defaults, ...chosen };
  for (const { key } of idle(chosen, usual).filter(
    ({ key }) => key in stored && !(key in renamed),
  )) {
    notices.push(`The attribute “${key}” does not apply together with the others.`);
  }
  if (element.hasAttribute("units")) values.units = choiceOf(element, "units");
  const hasDetails = choiceOf(element, "details") !== "hidden";
  const isCompact = choiceOf(element, "layout") === "compact";
  const sliders = slid && usableSliders(slid, fields, notices);
  return { values, presentation: { shown, locked, sliders, hasDetails, isCompact, notices } };
}

/**
 * @param {Element} element
 * @param {string} name
 */
const listOf = (element, name) =>
  element
    .getAttribute(name)
    ?.toLowerCase()
    .split(/[\s,]+/)
    .filter((key) => key !== "");

/**
 * The fields with the defaults that hold beside some values.
 * @param {Field[]} fields
 * @param {Values} values
 * @returns {Field[]}
 */
function withDefaults(fields, values) {
  const keeper = fields.find(({ isKeeper }) => isKeeper);
  const isOwn = keeper && (values[keeper.key] ?? keeper.value) === "own";
  return fields.map((field) => ({
    ...field,
    value: values[field.key] ?? (isOwn ? field.ownValue : undefined) ?? field.value,
  }));
}

/**
 * @param {Set<string>} keys
 * @param {Field[]} fields
 * @param {string[]} notices Gains what is wrong.
 */
function usableSliders(keys, fields, notices) {
  const usable = [...keys].filter((key) => {
    const isQuantity = fields.some((field) => field.key === key && field.measure);
    if (!isQuantity) notices.push(`“${key}” in “sliders” is not a number, and was ignored.`);
    return isQuantity;
  });
  if (usable.length > MAX_SLIDERS)
    notices.push(`Only the first ${MAX_SLIDERS} of “sliders” are shown.`);
  return new Set(usable.slice(0, MAX_SLIDERS));
}

/**
 * The fields that have a value but do not apply.
 * @param {Values} values
 * @param {Field[]} fields
 */
function idle(values, fields) {
  const lookup = (/** @type {string} */ wanted) =>
    values[wanted]?.toLowerCase() ?? fields.find(({ key }) => key === wanted)?.value ?? "";
  return fields.filter(({ key, when }) => key in values && when?.(lookup) === false);
}

/**
 * Makes the choices that the given inputs call for: `rx` means reduced values, `length` a line.
 * @param {Values} given
 * @param {Field[]} fields
 * @returns {Values}
 */
function withImpliedChoices(given, fields) {
  const count = idle(given, fields).length;
  if (count === 0) return given;
  const better = fields
    .filter(({ key }) => !(key in given))
    .flatMap(({ key, options = [] }) => options.map(([choice]) => ({ ...given, [key]: choice })))
    .find((values) => idle(values, fields).length < count);
  return better ? withImpliedChoices(better, fields) : given;
}

/**
 * @param {string} typed
 * @param {string[]} names
 */
function suggestion(typed, names) {
  // The letters that two names do not share: blind to swaps, which are the commonest slip.
  const distance = (/** @type {string} */ name) => {
    const rest = [...typed].reduce((left, letter) => left.replace(letter, ""), name);
    return typed.length - name.length + 2 * rest.length;
  };
  const [nearest] = [...names].sort((a, b) => distance(a) - distance(b));
  return distance(nearest) <= 2 ? ` Did you mean “${nearest}”?` : "";
}
