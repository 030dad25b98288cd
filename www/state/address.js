// The page's address and its history. Back returns to the tool before, with the inputs as they are
// now; only a step over an opened case or a pasted link brings other inputs back.

// Safari refuses more than 100 history changes in 30 s. A burst of them is saved at once, so that a
// reload loses nothing, and the rest at intervals.
const WINDOW_MS = 30_000;
const BURST = 40;
const INTERVAL_MS = 600;

export class Address {
  #fragment;
  /** Marks the steps of the history that are about the present case. */
  #caseId = "";
  /** @type {number[]} When the address was last written. */
  #times = [];
  #isDue = false;
  #isQuiet = false;

  /** @param {() => string} fragment The present state. */
  constructor(fragment) {
    this.#fragment = fragment;
    // Back changes the address before "hashchange" is sent. A save in between would undo it.
    addEventListener("popstate", () => (this.#isDue = false));
  }

  save() {
    this.rewrite(this.#fragment());
    return location.href;
  }

  /** @param {string} fragment */
  rewrite(fragment) {
    this.#isDue = false;
    this.#times = [...this.#times.slice(1 - BURST), performance.now()];
    history.replaceState({ caseId: this.#caseId }, "", fragment);
  }

  saveSoon() {
    if (this.#isQuiet || this.#isDue) return;
    this.#isDue = true;
    const isBusy = this.#times.length === BURST && performance.now() - this.#times[0] < WINDOW_MS;
    const save = () => this.#isDue && this.save();
    if (isBusy) setTimeout(save, INTERVAL_MS);
    else queueMicrotask(save);
  }

  /** @param {() => void} change Of the inputs, to those that the address already holds. */
  quietly(change) {
    this.#isQuiet = true;
    change();
    this.#isQuiet = this.#isDue = false;
  }

  /**
   * @param {string} fragment
   * @param {{ isOtherCase?: boolean }} [options]
   */
  step(fragment, { isOtherCase } = {}) {
    this.save();
    if (isOtherCase) this.#caseId = newId();
    history.pushState({ caseId: this.#caseId }, "", fragment);
  }

  /**
   * Takes note of an address that the browser has gone to.
   * @param {boolean} hasValues
   * @returns Whether it belongs to another case than the one on screen.
   */
  arrive(hasValues) {
    const before = this.#caseId;
    this.#caseId = history.state?.caseId ?? (hasValues || !before ? newId() : before);
    this.rewrite(location.href);
    return this.#caseId !== before;
  }
}

const newId = () => crypto.getRandomValues(new Uint32Array(2)).join("-");
