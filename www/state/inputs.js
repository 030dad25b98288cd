/** @typedef {Record<string, string>} Values Text by field key, as typed and with its unit. */
/** @typedef {Record<string, string | undefined>} Changes `undefined` restores a default. */

/** Lists the keys whose values came with a conversion or an example, and were not typed. */
const IMPLIED = "implied";

/** What the user has set. Tools that share one of these share a contact. Fires "change". */
export class Inputs extends EventTarget {
  /** @type {Map<string, string>} */
  #texts = new Map();

  /** @type {Map<string, unknown>} Data from files. It is too large for links and saved cases. */
  #attachments = new Map();
  /** How many times an attachment has changed. */
  attachmentRevision = 0;

  /** @param {string} key */
  attachment(key) {
    return this.#attachments.get(key);
  }

  /**
   * @param {string} key
   * @param {unknown} data `undefined` removes it.
   */
  attach(key, data) {
    this.#attachments.set(key, data);
    this.attachmentRevision++;
    this.dispatchEvent(new Event("change"));
  }

  /** @param {string} key */
  get(key) {
    return this.#texts.get(key);
  }

  /** @returns {Values} */
  all() {
    return Object.fromEntries(this.#texts);
  }

  implied() {
    return this.get(IMPLIED)?.split(" ") ?? [];
  }

  /**
   * @param {Changes} changes
   * @param {string[]} [implied] Those of their keys that the user did not ask for.
   */
  set(changes, implied = []) {
    const marked = [...this.implied().filter((key) => !(key in changes)), ...implied];
    const all = { [IMPLIED]: marked.join(" ") || undefined, ...changes };
    for (const [key, text] of Object.entries(all)) {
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
