// What an author's attributes ask of a widget. They are listed in docs/reference/embedding.md.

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
 * @param {Field[]} fields Those of its tool.
 * @returns {{ values: Values, presentation: Presentation }}
 */
export function readAttributes(element, fields) {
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

  /** @type {Values} */
  const given = {};
  for (const { name, value } of element.attributes) {
    if (isOurs(name) && !OWN.includes(name) && isKnown(name, `The attribute “${name}”`)) {
      given[name] = value.trim();
    }
  }
  for (const [name, choices] of Object.entries(CHOICES)) {
    if (choices.includes(choiceOf(element, name))) continue;
    notices.push(`The attribute “${name}” must be one of: ${choices.join(", ")}.`);
  }
  const [shown, locked = new Set(), slid] = ["show", "lock", "sliders"].map((name) => {
    const list = element
      .getAttribute(name)
      ?.toLowerCase()
      .split(/[\s,]+/);
    return list && new Set(list.filter((key) => key && isKnown(key, `“${key}” in “${name}”`)));
  });

  const values = withImpliedChoices(given, fields);
  for (const { key } of idle(values, fields)) {
    notices.push(`The attribute “${key}” does not apply together with the others.`);
  }
  if (element.hasAttribute("units")) values.units = choiceOf(element, "units");
  const hasDetails = choiceOf(element, "details") !== "hidden";
  const isCompact = choiceOf(element, "layout") === "compact";
  const sliders = slid && usableSliders(slid, fields, notices);
  return { values, presentation: { shown, locked, sliders, hasDetails, isCompact, notices } };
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
