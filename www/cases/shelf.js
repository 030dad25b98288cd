// The cases on this device. Each has a storage key of its own, so that two tabs cannot overwrite
// each other's work, and damage to one case spares the rest.

import { MAX_CASES, MAX_NAME, readCase, readCases, writeCases } from "./format.js";

/** @import { Case } from "./format.js" */
/** @typedef {Case & { key: string, isStored: boolean }} Shelved */

const PREFIX = "oilfilm-case:";

export class Shelf {
  #storage;
  /** @type {Map<string, Case>} What a full or blocked storage refused. It lasts as long as the page. */
  #unstored = new Map();

  /** @param {() => Storage} storage Where storage is blocked, even asking for it throws. */
  constructor(storage) {
    this.#storage = storage;
  }

  /** The cases, newest first, and the entries that cannot be read. Those are never changed. */
  read() {
    /** @type {Shelved[]} */
    const cases = [...this.#unstored].map(([key, entry]) => ({ ...entry, key, isStored: false }));
    const unreadable = [];
    for (const [key, text] of this.#entries()) {
      try {
        const [entry, ...more] = readCases(text);
        if (!entry || more.length > 0) throw new Error("It must hold one case.");
        cases.push({ ...entry, key, isStored: true });
      } catch (error) {
        unreadable.push({ text, problem: /** @type {Error} */ (error).message });
      }
    }
    cases.sort((a, b) => time(b) - time(a) || a.name.localeCompare(b.name));
    return { cases, unreadable };
  }

  /**
   * Adds all that are not here yet, and replaces nothing: a name in use gets a number.
   * @param {Case[]} incoming
   * @returns {Case[]} Those that were added, by their new names.
   */
  add(incoming) {
    const present = this.read().cases;
    const taken = new Set(present.map(({ name }) => name));
    const fresh = incoming
      .map(readCase)
      .filter((entry) => !(taken.has(entry.name) && present.some((kept) => isCopy(kept, entry))));
    if (fresh.length > 0 && present.length + fresh.length > MAX_CASES) {
      throw new Error(`A device keeps ${MAX_CASES} cases at most. Export and delete some first.`);
    }
    // Names that are free go first, so that a numbered one cannot take them.
    const wanted = new Set([...taken, ...fresh.map(({ name }) => name)]);
    return fresh.map((entry) => {
      const name = taken.has(entry.name) ? freeName(entry.name, wanted) : entry.name;
      taken.add(name);
      wanted.add(name);
      const key = PREFIX + crypto.getRandomValues(new Uint32Array(2)).join("-");
      try {
        this.#storage().setItem(key, writeCases([{ ...entry, name }]));
      } catch {
        this.#unstored.set(key, { ...entry, name });
      }
      return { ...entry, name };
    });
  }

  /**
   * @param {string} key
   * @param {string} name
   */
  rename(key, name) {
    const { cases } = this.read();
    const old = cases.find((entry) => entry.key === key);
    if (!old) throw new Error("This case was deleted in another tab.");
    const renamed = readCase({ name, tool: old.tool, saved: old.saved, values: old.values });
    if (cases.some((other) => other !== old && other.name === renamed.name)) {
      throw new Error(`Another case is named “${renamed.name}”.`);
    }
    if (!old.isStored) return void this.#unstored.set(key, renamed);
    try {
      this.#storage().setItem(key, writeCases([renamed]));
    } catch {
      throw new Error("The browser's storage is full, so the old name stays.");
    }
  }

  /**
   * @param {Shelved} entry
   * @returns {Case} What `add` takes to undo this.
   */
  remove({ key, name, tool, saved, values }) {
    if (!this.#unstored.delete(key)) this.#storage().removeItem(key);
    return { name, tool, saved, values };
  }

  /** @returns {[key: string, text: string][]} */
  #entries() {
    try {
      return Object.entries(this.#storage()).filter(([key]) => key.startsWith(PREFIX));
    } catch {
      return [];
    }
  }
}

/** @param {Case} entry */
function time({ saved }) {
  return saved ? Date.parse(saved) : 0;
}

/**
 * @param {string} name
 * @param {number} number
 */
function numbered(name, number) {
  const suffix = ` (${number})`;
  return name.slice(0, MAX_NAME - suffix.length).trimEnd() + suffix;
}

/**
 * @param {string} name
 * @param {Set<string>} taken
 */
function freeName(name, taken) {
  let number = 2;
  while (taken.has(numbered(name, number))) number++;
  return numbered(name, number);
}

/**
 * Whether a kept case is this one, even if it was given a number when it came.
 * @param {Case} kept
 * @param {Case} entry
 */
function isCopy(kept, { name, tool, values }) {
  const number = Number(/\((\d+)\)$/.exec(kept.name)?.[1]);
  return (
    (kept.name === name || kept.name === numbered(name, number)) &&
    kept.tool === tool &&
    Object.keys({ ...kept.values, ...values }).every((key) => kept.values[key] === values[key])
  );
}
