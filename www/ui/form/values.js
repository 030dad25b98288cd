// A tool's fields with the user's text in them: defaults, checks and requests for the engine.

import { explain } from "../../engine/errors.js";
import { readField } from "./spec.js";

/** @import { Engine } from "../../engine/load.js" */
/** @import { UnitSystem } from "../../oilfilm.js" */
/** @import { Inputs, Values } from "../../state/inputs.js" */
/** @import { Field } from "./spec.js" */

export class FieldValues {
  #engine;
  #inputs;
  #fields;

  /**
   * @param {Engine} engine
   * @param {Inputs} inputs
   * @param {Field[]} fields
   */
  constructor(engine, inputs, fields) {
    this.#engine = engine;
    this.#inputs = inputs;
    this.#fields = new Map(fields.map((field) => [field.key, field]));
  }

  /** @returns {UnitSystem} */
  system = () => (this.#inputs.get("units")?.toLowerCase() === "us" ? "us" : "si");

  /** @param {string} key */
  value = (key) => {
    const field = this.#fields.get(key);
    const text = this.#inputs.get(key);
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
    return this.system() === "si" ? text : this.#converted(field, text, "us");
  }

  fields() {
    return [...this.#fields.values()];
  }

  /** The fields that apply now. */
  active() {
    return this.fields().filter((field) => field.when?.(this.value) ?? true);
  }

  /**
   * Everything that was set, and the defaults in use, so that a later default cannot alter a link.
   * @returns {Values}
   */
  snapshot() {
    return { ...this.inUse(), ...this.#inputs.all() };
  }

  /** @returns {Values} The fields that apply now, and the unit system unless it is the default. */
  inUse() {
    const used = Object.fromEntries(this.active().map(({ key }) => [key, this.value(key)]));
    return this.system() === "us" ? { ...used, units: "us" } : used;
  }

  /** @param {UnitSystem} system */
  switchTo(system) {
    const typed = this.fields().filter(({ key }) => this.#inputs.get(key) !== undefined);
    const texts = typed.map((f) => [f.key, this.#converted(f, this.value(f.key), system)]);
    this.#inputs.set({ ...Object.fromEntries(texts), units: system });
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
      return { doubt: readField(this.#engine, field, text).doubt };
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
      if (!field.measure) return {};
      const { measure, reading } = readField(this.#engine, field, this.value(field.key));
      // A load per length must not pass for a force.
      const value = measure === field.measure ? reading.value : undefined;
      return { value, plain: `${reading.number} ${reading.unit.symbol}`.trimEnd() };
    } catch {
      return {};
    }
  }

  /**
   * The object that the fields under a path make up. The engine checks its shape.
   * @type {<T>(root: string) => T}
   */
  request = (root) => {
    /** @type {Record<string, unknown>} */
    const tree = {};
    for (const { key, path, omit } of this.active()) {
      const text = this.value(key);
      if (path?.startsWith(`${root}.`) && ![omit, ""].flat().includes(text)) put(tree, path, text);
    }
    return /** @type {never} */ (tree[root] ?? {});
  };

  /**
   * The field that an engine error is about.
   * @param {string} errorPath
   */
  fieldAt(errorPath) {
    const find = (/** @type {string} */ wanted) =>
      this.active().find(({ path }) => path?.slice(path.indexOf(".") + 1) === wanted);
    // A ball's one radius stands for both of its radii, and a range's end for the range.
    return (
      find(errorPath) ?? find(errorPath.replace(/r[xy]$/, "radius")) ?? find(`${errorPath}[1]`)
    );
  }

  /**
   * @param {Field} field
   * @param {string} text
   * @param {UnitSystem} system
   */
  #converted(field, text, system) {
    if (!field.measure || field.measure === "number") return text;
    try {
      const { measure, reading } = readField(this.#engine, field, text);
      // What Saybolt seconds amount to depends on the field's temperature.
      if (reading.unit.symbol === "SUS") return text;
      return this.#engine.writeQuantity(reading.value, measure, system);
    } catch {
      return text;
    }
  }
}

/**
 * @param {Record<string, unknown>} tree
 * @param {string} path
 * @param {string} text
 */
function put(tree, path, text) {
  const steps = path.replaceAll("]", "").split(/[.[]/);
  const last = steps.length - 1;
  let branch = tree;
  for (let i = 0; i < last; i++) {
    branch[steps[i]] ??= /^\d+$/.test(steps[i + 1]) ? [] : {};
    branch = /** @type {Record<string, unknown>} */ (branch[steps[i]]);
  }
  branch[steps[last]] = text;
}
