/** @typedef {Record<string, string>} Values Text by field key, as typed and with its unit. */

/** What the user has set. Tools that share one of these share a contact. Fires "change". */
export class Inputs extends EventTarget {
  /** @type {Map<string, string>} */
  #texts = new Map();

  /** @param {string} key */
  get(key) {
    return this.#texts.get(key);
  }

  /** @returns {Values} */
  all() {
    return Object.fromEntries(this.#texts);
  }

  /** @param {Record<string, string | undefined>} changes `undefined` restores a default. */
  set(changes) {
    for (const [key, text] of Object.entries(changes)) {
      if (text === undefined) this.#texts.delete(key);
      else this.#texts.set(key, text);
    }
    this.dispatchEvent(new Event("change"));
  }

  /** @param {Values} values */
  replace(values) {
    this.#texts.clear();
    this.set(values);
  }
}
