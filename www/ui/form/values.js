// A tool's fields with the user's text in them: defaults, checks, and where it is stored.

import { explain } from "../../engine/errors.js";
import { Inputs } from "../../state/inputs.js";
import { brief, converted } from "./conversion.js";
import { requestOf } from "./request.js";
import { readField } from "./spec.js";

/** @import { Engine } from "../../engine/load.js" */
/** @import { UnitSystem } from "../../oilfilm.js" */
/** @import { Changes, Values } from "../../state/inputs.js" */
/** @import { Carried, Field, Lookup } from "./spec.js" */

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

  /** @type {Lookup} */
  value = (key) => {
    const field = this.#fields.get(key);
    const text = this.#inputs.get(this.#storedKey(key));
    if (text === undefined) return field ? this.#unset(field) : "";
    const choice = field?.options?.find(([value]) => value.toLowerCase() === text.toLowerCase());
    return choice?.[0] ?? text;
  };

  /** @type {<T>(root: string) => T} The object that the fields under a path make up. */
  request = (root) => requestOf(this, root);

  /** @param {Field} field In metric units. */
  defaultOf(field) {
    return (this.isOwn(field) ? field.ownValue : undefined) ?? field.value;
  }

  /** @param {string} key */
  isDefault(key) {
    const field = this.field(key);
    return !!field && this.value(key) === this.localised(field, this.defaultOf(field));
  }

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

  /**
   * @param {Changes} changes By the fields' keys.
   * @param {Values} [implied] Further ones, which the user did not ask for.
   */
  set(changes, implied = {}) {
    // A choice of whose oil it is holds for the changes that come with it.
    const keeping = this.#keeper && changes[this.#keeper];
    const keyOf = (/** @type {string} */ key) => this.#storedKey(key, keeping);
    const stored = Object.entries({ ...changes, ...implied }).map(([key, text]) => [
      keyOf(key),
      text,
    ]);
    this.#inputs.set(Object.fromEntries(stored), Object.keys(implied).map(keyOf));
  }

  /** The fields whose values came with a conversion or an example. */
  implied() {
    const keys = this.#inputs.implied();
    return this.fields().filter(({ key }) => keys.includes(this.#storedKey(key)));
  }

  /** @param {Changes} changes What the values would be with these, which are not made. */
  assuming(changes) {
    const inputs = new Inputs();
    inputs.replace(this.#inputs.all());
    const values = new FieldValues(this.#engine, inputs, this.fields());
    values.set(changes);
    return values;
  }

  /**
   * What this tool keeps as its own, under the keys by which the others know it.
   * @returns {Carried}
   */
  own() {
    /** @param {Field[]} fields */
    const texts = (fields) =>
      Object.fromEntries(
        fields.filter((field) => this.isOwn(field)).map(({ key }) => [key, this.value(key)]),
      );
    return { values: texts(this.fields()), implied: texts(this.implied()) };
  }

  /** @param {string} key */
  field(key) {
    return this.#fields.get(key);
  }

  /** @param {Field | undefined} field */
  applies(field) {
    return !!field && (field.when?.(this.value) ?? true);
  }

  /** @param {Field} field How others now stand for it, if they do. */
  derivation(field) {
    if (this.applies(field)) return undefined;
    return field.derived?.find(({ from }) => from.every((key) => this.applies(this.field(key))));
  }

  /** @param {Field} field Whether others now stand for it. */
  isDerived(field) {
    return !!field.derived && !!this.derivation(field);
  }

  /**
   * A quantity in SI, be it typed or derived; NaN if it cannot be read.
   * @param {Field | undefined} field
   * @returns {number}
   */
  si(field) {
    const way = field?.derived && this.derivation(field);
    if (way) return way.by(...way.from.map((key) => this.si(this.field(key))));
    return this.#typed(field);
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
    const all = Object.fromEntries(texts);
    const implied = Object.fromEntries(this.implied().map(({ key }) => [key, all[key]]));
    this.set({ ...all, units: system }, implied);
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

  /** @param {Field} field Its default, unless the same quantity is stored in another form. */
  #unset(field) {
    const stored = (/** @type {string} */ key) => this.#inputs.get(key) !== undefined;
    const way = field.derived?.find(({ from }) => from.every(stored));
    const si = way?.by(...way.from.map((key) => this.#typed(this.field(key)))) ?? NaN;
    if (Number.isFinite(si)) return this.written(field, si);
    return this.localised(field, this.defaultOf(field));
  }

  /**
   * @param {Field | undefined} field
   * @returns {number}
   */
  #typed(field) {
    return (field && this.quantity(field).value) ?? NaN;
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
   * @param {string} [keeping] The keeper's choice, if not the present one.
   * @returns {string}
   */
  #storedKey(key, keeping) {
    const field = this.field(key);
    const isOwn = keeping ? field?.isKept && keeping.toLowerCase() === "own" : this.isOwn(field);
    return isOwn ? `${this.#keeper}-${key}` : key;
  }
}
