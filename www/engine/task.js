// Work that takes longer than a frame: it runs when its inputs change, and newer work cancels it.

/** @import { Engine } from "./load.js" */
/** @import { Pool, Returns } from "./pool.js" */

/**
 * @template T
 * @typedef {object} Run What work is given. Once it is cancelled, its calls reject and nothing that
 *   it reports, returns or throws is seen.
 * @property {<K extends keyof Engine>(name: K, args: unknown[], onProgress?: (progress: any) => void) => Promise<Returns[K]>} call
 *   Calls the engine in a worker. Several calls may run at once.
 * @property {() => Promise<void>} settle Waits for typing to pause.
 * @property {(value: T) => void} report Hands over the answer so far.
 */

/**
 * @template T
 * @typedef {(run: Run<T>) => Promise<T>} Work
 */

/**
 * @typedef {object} Listeners
 * @property {() => void} [onChange] There is a new `value`, or the work has ended with one.
 * @property {() => void} [onStop] It failed, or was cancelled with nothing in its place.
 * @property {(error: unknown) => void} onError
 */

const SETTLING_MS = 150;

/** @template T */
export class Task {
  /** @type {T | undefined} The latest from the present work. */
  value;
  /** @type {AbortController | undefined} */
  #running;
  /** @type {string | undefined} That of the work which is running or done. */
  #key;
  #pool;
  #life;
  #revision;
  #listeners;

  /**
   * @param {Pool} pool
   * @param {AbortSignal} life When it aborts, the work ends for good.
   * @param {() => number} revision Changes with the inputs.
   * @param {Listeners} listeners
   */
  constructor(pool, life, revision, listeners) {
    this.#pool = pool;
    this.#life = life;
    this.#revision = revision;
    this.#listeners = listeners;
    life.addEventListener("abort", () => this.#running?.abort());
  }

  get isRunning() {
    return this.#running !== undefined;
  }

  /**
   * Starts the work, unless it is running or done for these inputs.
   * @param {Work<T>} work
   * @param {unknown[]} views What else it depends on.
   */
  follow(work, ...views) {
    this.keep([this.#revision(), views], work);
  }

  /**
   * The same, for work that depends on `key` alone.
   * @param {unknown} key
   * @param {Work<T>} work
   */
  keep(key, work) {
    const text = JSON.stringify(key);
    if (text === this.#key) return;
    this.start(work);
    this.#key = text;
  }

  /** @param {Work<T>} work */
  start(work) {
    this.clear();
    if (this.#life.aborted) return;
    const { signal } = (this.#running = new AbortController());
    /** @param {T} value */
    const report = (value) => {
      if (signal.aborted) return;
      this.value = value;
      this.#listeners.onChange?.();
    };
    const settle = async () => {
      this.#pool.warm();
      await new Promise((resolve) => setTimeout(resolve, SETTLING_MS));
      signal.throwIfAborted();
    };
    work({ call: (name, args, tell) => this.#pool.call(name, args, signal, tell), settle, report })
      .then((value) => {
        if (signal.aborted) return;
        this.#running = undefined;
        report(value);
      })
      .catch((error) => {
        if (signal.aborted) return;
        this.#stop();
        this.#listeners.onError(error);
      });
  }

  /** The next `follow` starts it again. */
  cancel() {
    if (this.#running) this.#stop();
  }

  /** Ends the work without a word, and forgets its answer. */
  clear() {
    this.#running?.abort();
    this.#running = this.#key = this.value = undefined;
  }

  #stop() {
    this.#running?.abort();
    this.#running = this.#key = undefined;
    this.#listeners.onStop?.();
  }
}
