// A tool's fields with the user's text in them: defaults, checks, and where it is stored.

import { explain } from "../../engine/errors.js";
import { brief, converted } from "./conversion.js";
import { readField } from "./spec.js";

/** @import { Engine } from "../../engine/load.js" */
/** @import { UnitSystem } from "../../oilfilm.js" */
/** @import { Inputs, Values } from "../../state/inputs.js" */
/** @import { Field } from "./spec.js" */

export class FieldValues {
  #engine;
  #inputs;
  #fields;
  #keeper;
  /** @type {Map<string, string>} By key and text: what that was before the last switch of units. */
  #originals = new Map();
  /** @type {Map<Field, { text: string, read: ReturnType<typeof readField> }>} The last of each. */
  #readings = new Map();

  /**
   * @param {Engine} engine
   * @param {Inputs} inputs
   * @param {Field[]} fields
   */
  constructor(engine, inputs, fields) {
    this.#engine = engine;
    this.#inputs = inputs;
    this.#fields = new Map(fields.map((field) => [field.key, field]));
    this.#keeper = fields.find(({ isKeeper }) => isKeeper)?.key;
  }

  /** @returns {UnitSystem} */
  system = () => (this.#inputs.get("units")?.toLowerCase() === "us" ? "us" : "si");

  /** @param {string} key */
  value = (key) => {
    const field = this.#fields.get(key);
    const text = this.#inputs.get(this.#storedKey(key));
    if (text === undefined) return field ? this.localised(field, field.value) : "";
    const choice = field?.options?.find(([value]) => value.toLowerCase() === text.toLowerCase());
    return choice?.[0] ?? text;
  };

  /**
   * Metric text of a default or a preset, in the present unit system.
   * @param {Field} field
   * @param {string} text
   */
  localised(field, text) {
    return this.system() === "si" ? text : converted(this.#engine, field, text, "us");
  }

  /** @param {Field} field Its text as it is shown. */
  brief(field) {
    return brief(this.#engine, field, this.value(field.key));
  }

  /** @param {Field | undefined} field Whether this tool now keeps it apart from the others'. */
  isOwn(field) {
    return !!field?.isKept && !!this.#keeper && this.value(this.#keeper) === "own";
  }

  /** @param {Record<string, string | undefined>} changes By the fields' keys. */
  set(changes) {
    const stored = Object.entries(changes).map(([key, text]) => [this.#storedKey(key), text]);
    this.#inputs.set(Object.fromEntries(stored));
  }

  /**
   * What the user typed or chose. A choice of another way to give the same thing carries it over.
   * @param {Field} field
   * @param {string} text
   */
  enter({ key, carries }, text) {
    const after = (/** @type {string} */ wanted) => (wanted === key ? text : this.value(wanted));
    const carried = this.fields()
      .filter((field) => this.isDerived(field) && field.when?.(after))
      .map((field) => {
        const si = this.si(field);
        return [field.key, Number.isFinite(si) ? this.written(field, si) : ""];
      });
    this.set({ ...Object.fromEntries(carried), ...carries?.(text, this), [key]: text });
  }

  /** What this tool keeps as its own, under the keys by which the others know it. */
  own() {
    const kept = this.fields().filter((field) => this.isOwn(field));
    return Object.fromEntries(kept.map(({ key }) => [key, this.#inputs.get(this.#storedKey(key))]));
  }

  /** @param {string} key */
  field(key) {
    return this.#fields.get(key);
  }

  /** @param {Field | undefined} field */
  applies(field) {
    return !!field && (field.when?.(this.value) ?? true);
  }

  /** @param {Field} field Whether others now stand for it. */
  isDerived(field) {
    return (
      !!field.derived?.from.every((key) => this.applies(this.field(key))) && !this.applies(field)
    );
  }

  /**
   * A quantity in SI, be it typed or derived; NaN if it cannot be read.
   * @param {Field | undefined} field
   * @returns {number}
   */
  si(field) {
    if (field?.derived && this.isDerived(field)) {
      return field.derived.by(...field.derived.from.map((key) => this.si(this.field(key))));
    }
    return (field && this.quantity(field).value) ?? NaN;
  }

  /**
   * @param {Pick<Field, "measure">} field
   * @param {number} si
   */
  written({ measure = "number" }, si) {
    return this.#engine.writeQuantity(si, measure, this.system());
  }

  fields() {
    return [...this.#fields.values()];
  }

  /** The fields that apply now. */
  active() {
    return this.fields().filter((field) => this.applies(field));
  }

  /**
   * Everything that was set, and the defaults in use, so that a later default cannot alter a link.
   * @returns {Values}
   */
  snapshot() {
    const used = this.active().map(({ key }) => [this.#storedKey(key), this.value(key)]);
    return { ...Object.fromEntries(used), ...this.#inputs.all() };
  }

  /**
   * For a widget, which shares nothing.
   * @returns {Values} The fields that apply now, and the unit system unless it is the default.
   */
  inUse() {
    const fields = this.active().filter(({ isKeeper }) => !isKeeper);
    const used = Object.fromEntries(fields.map(({ key }) => [key, this.value(key)]));
    return this.system() === "us" ? { ...used, units: "us" } : used;
  }

  /** @param {UnitSystem} system A switch back restores the very text that was typed. */
  switchTo(system) {
    const [earlier, originals] = [this.#originals, (this.#originals = new Map())];
    const texts = this.fields()
      .filter(({ key }) => this.#inputs.get(this.#storedKey(key)) !== undefined)
      .map((field) => {
        const [key, text] = [field.key, this.value(field.key)];
        const next = earlier.get(`${key} ${text}`) ?? converted(this.#engine, field, text, system);
        originals.set(`${key} ${next}`, text);
        return [key, next];
      });
    this.set({ ...Object.fromEntries(texts), units: system });
  }

  /**
   * What is wrong or doubtful about one field by itself.
   * @param {Field} field
   * @returns {{ error?: string, doubt?: string | null }}
   */
  check(field) {
    const { key, measure, options, isOpen, optional } = field;
    const text = this.value(key);
    if (options && !isOpen && !options.some(([value]) => value === text)) {
      return { error: `Choose one of: ${options.map(([value]) => value).join(", ")}.` };
    }
    if (!measure || (optional && text === "")) return {};
    try {
      return { doubt: this.#read(field).doubt };
    } catch (error) {
      return { error: explain(error) };
    }
  }

  /**
   * A field's value in SI and as plain text, if it holds a valid quantity.
   * @param {Field} field
   */
  quantity(field) {
    try {
      if (!field.measure || this.value(field.key) === "") return {};
      const { measure, reading } = this.#read(field);
      // A load per length must not pass for a force.
      const value = measure === field.measure ? reading.value : undefined;
      return { value, plain: `${reading.number} ${reading.unit.symbol}`.trimEnd() };
    } catch {
      return {};
    }
  }

  /** @param {Field} field Every update asks for each several times. */
  #read(field) {
    const [text, last] = [this.value(field.key), this.#readings.get(field)];
    const read = last?.text === text ? last.read : readField(this.#engine, field, text);
    this.#readings.set(field, { text, read });
    return read;
  }

  /**
   * Under "gears-own", a gear's viscosity is stored as "gears-own-viscosity".
   * @param {string} key
   * @returns {string}
   */
  #storedKey(key) {
    return this.isOwn(this.field(key)) ? `${this.#keeper}-${key}` : key;
  }
}
