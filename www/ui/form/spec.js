// How a tool describes its inputs.

/** @import { Engine } from "../../engine/load.js" */
/** @import { MeasureId, UnitSystem } from "../../oilfilm.js" */
/** @import { Changes, Values } from "../../state/inputs.js" */
/** @import { Control } from "./controls.js" */
/** @import { FieldValues } from "./values.js" */

/** @typedef {(key: string) => string} Lookup The present text of any field of the tool. */

/**
 * @typedef {object} Field
 * @property {string} key Its name in links and as a widget attribute. See state/migration.js.
 * @property {string} label
 * @property {string} value Its default.
 * @property {string} [ownValue] Its default in a tool that keeps its own.
 * @property {string} [symbol]
 * @property {string | ((value: Lookup, system: UnitSystem) => string)} [hint] A quantity of the
 *   field's measure, written as "{210 GPa}", follows the unit system.
 * @property {MeasureId} [measure] For a quantity.
 * @property {MeasureId} [orMeasure] Another that its unit may show it to be.
 * @property {[value: string, label: string][]} [options] For a choice.
 * @property {(report: (text: string) => void) => Control} [control] For text that is neither.
 * @property {boolean} [isSwitch] For a choice of "off" and "on".
 * @property {boolean} [isOpen] Whether a link or an attribute may bring a choice that is not listed.
 * @property {Range} [range] Of its slider. A quantity's is logarithmic without one.
 * @property {boolean} [optional] Whether it may be empty.
 * @property {string} [path] Where it goes in a request, such as "contact.bodies[0].rx".
 * @property {string | string[]} [omit] Choices that stay out of requests.
 * @property {(value: Lookup) => boolean} [when] Whether it applies; always, if left out.
 * @property {Derivation[]} [derived] What it amounts to while it does not apply, and others do.
 * @property {(choice: string, values: FieldValues) => Carried | undefined} [carries] For a choice
 *   between ways to give one thing: the inputs that keep it as it is. It may throw an input error.
 * @property {string[]} [impliedBy] Keys. A value that came with a conversion goes when one is entered.
 * @property {boolean} [isShared] Whether other tools have it too.
 * @property {boolean} [isKept] Whether a tool can keep its own in place of the shared one.
 * @property {boolean} [isKeeper] For the choice of "own" or "shared" that decides on that.
 */

/**
 * @typedef {object} Carried
 * @property {Changes} values Those that the chosen way asks for.
 * @property {Values} [implied] What the former way told besides, such as a material's conductivity.
 */

/**
 * @typedef {object} Derivation
 * @property {string[]} from Keys. An error about the field is told at the first.
 * @property {(...values: number[]) => number} by In SI.
 */

/**
 * @typedef {object} StandIn What an empty field counts as.
 * @property {string} text A number and its unit.
 * @property {"guess" | "estimate" | "typical" | "the oil's"} origin
 */

/**
 * @typedef {object} Range
 * @property {number} min
 * @property {number} max
 * @property {number} step
 * @property {(value: number) => string} [describe] The value as it is shown and spoken.
 */

/**
 * @typedef {object} Group
 * @property {string} title
 * @property {Field[]} fields
 * @property {boolean} [folded] For rarely used inputs.
 * @property {boolean} [outlastsPresets] For settings, which are no part of an example.
 * @property {(value: Lookup) => Element} [sketch]
 * @property {(values: FieldValues) => Map<string, StandIn | undefined>} [standIns] What its empty
 *   fields count as, by their paths without the root. It may throw an input error.
 */

/**
 * @typedef {object} Preset
 * @property {string} name
 * @property {Record<string, string>} values Fields that it leaves out get their defaults.
 * @property {string} [note]
 */

/**
 * A field's text as a quantity, with the measure that it has. Throws the engine's error.
 * @param {Engine} engine
 * @param {Pick<Field, "measure" | "orMeasure">} field
 * @param {string} text
 */
export function readField(engine, { measure = "number", orMeasure }, text) {
  try {
    return { measure, ...engine.readQuantity(text, measure) };
  } catch (error) {
    try {
      if (orMeasure) return { measure: orMeasure, ...engine.readQuantity(text, orMeasure) };
    } catch {
      // The usual measure's error is the one that helps.
    }
    throw error;
  }
}

/**
 * Fields that apply only under a further condition.
 * @param {(value: Lookup) => boolean} condition
 * @param {Field[]} fields
 * @returns {Field[]}
 */
export function onlyWhen(condition, fields) {
  return fields.map((field) => ({
    ...field,
    when: (value) => condition(value) && (field.when?.(value) ?? true),
  }));
}

/**
 * The condition that a choice has one of some values.
 * @param {string} key
 * @param {string[]} values
 */
export function is(key, ...values) {
  return (/** @type {Lookup} */ value) => values.includes(value(key));
}

/**
 * @param {Group} group
 * @param {Pick<Field, "isShared" | "isKept">} marks For each of its fields.
 * @returns {Group}
 */
export function marked(group, marks) {
  return { ...group, fields: group.fields.map((field) => ({ ...field, ...marks })) };
}

/** @param {Group} group One that other tools have too. */
export const shared = (group) => marked(group, { isShared: true });
