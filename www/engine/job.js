// Long engine calls, one at a time, in a worker that is thrown away to cancel them. Where no
// worker can start, as in a sandboxed frame, they run on the page instead.

import { isInputError } from "./errors.js";
import { codeOf } from "./load.js";
import { spawnWorker } from "./spawn.js";

/** @import { Engine } from "./load.js" */
/** @import { Reply } from "./worker.js" */

/** @typedef {{ [K in keyof Engine]: Engine[K] extends (...args: any) => infer R ? R : never }} Returns */

/**
 * @typedef {object} Request
 * @property {number} id
 * @property {string} name
 * @property {unknown[]} args
 * @property {(value: any) => void} resolve
 * @property {(error: unknown) => void} reject
 * @property {(value: any) => void} [onProgress]
 * @property {boolean} [isSent] To a worker.
 */

/** An idle worker still holds all the memory of its largest calculation. */
const IDLE_MS = 20_000;
const PAINT_MS = 20;

export class Job {
  /** @type {Worker | undefined} */
  #worker;
  /** @type {Request | undefined} */
  #request;
  #lastId = 0;
  #isClosed = false;
  #idleTimer = 0;
  #hasNoWorker = false;
  #engine;

  /** @param {Engine} engine The worker runs the same build. */
  constructor(engine) {
    this.#engine = engine;
  }

  /**
   * Calls an engine function, and cancels the call before it. A cancelled call rejects with an
   * error that `isCancellation` knows.
   * @template {keyof Engine} K
   * @param {K} name
   * @param {unknown[]} args They are copied, and stay usable.
   * @param {(progress: any) => void} [onProgress] Becomes the function's last argument.
   * @param {number} [delay] Milliseconds to wait first, so that typing can settle.
   * @returns {Promise<Returns[K]>}
   */
  run(name, args, onProgress, delay = 0) {
    this.cancel();
    return new Promise((resolve, reject) => {
      const request = (this.#request = {
        id: ++this.#lastId,
        name,
        args,
        resolve,
        reject,
        onProgress,
      });
      if (this.#isClosed) return this.cancel();
      this.#send(request, delay).catch((error) => {
        if (request === this.#request) this.#abandon(error);
      });
    });
  }

  get isRunning() {
    return this.#request !== undefined;
  }

  cancel() {
    if (this.#request?.isSent) this.#endWorker();
    this.#take()?.reject(new DOMException("The calculation was cancelled.", "AbortError"));
  }

  /** Cancels, frees the worker, and refuses any later call. */
  close() {
    this.#isClosed = true;
    this.cancel();
    this.#endWorker();
  }

  /**
   * @param {Request} request
   * @param {number} delay
   */
  async #send(request, delay) {
    clearTimeout(this.#idleTimer);
    this.#worker ??= this.#startWorker();
    // Even without a delay, a call that is replaced at once must not cost its worker.
    await (delay > 0 ? new Promise((resolve) => setTimeout(resolve, delay)) : undefined);
    if (request !== this.#request) return;
    if (!this.#worker) return this.#runOnPage(request);
    request.isSent = true;
    const { id, name, args, onProgress } = request;
    const code = codeOf(this.#engine);
    this.#worker.postMessage({ id, ...code, name, args, wantsProgress: !!onProgress });
  }

  #startWorker() {
    try {
      const worker = this.#hasNoWorker ? undefined : spawnWorker();
      worker?.addEventListener("message", ({ data }) => this.#receive(data));
      worker?.addEventListener("error", (event) => {
        event.preventDefault();
        if (worker !== this.#worker) return;
        this.#hasNoWorker = true;
        this.#endWorker();
        if (this.#request?.isSent) this.#runOnPage(this.#request);
      });
      return worker;
    } catch {
      this.#hasNoWorker = true;
    }
  }

  /**
   * The page cannot paint during the call, so there is no progress to report.
   * @param {Request} request
   */
  async #runOnPage(request) {
    // Between calls, the page gets to paint and to take input.
    await new Promise((resolve) => setTimeout(resolve, PAINT_MS));
    if (request !== this.#request) return;
    const { id, name, args } = request;
    try {
      this.#receive({ id, kind: "result", value: Reflect.get(this.#engine, name)(...args) });
    } catch (error) {
      this.#receive({ id, kind: "error", value: error });
    }
  }

  /** @param {Reply} reply */
  #receive({ id, kind, value }) {
    if (id !== this.#request?.id) return;
    if (kind === "progress") return this.#request.onProgress?.(value);
    if (kind === "result") return this.#take()?.resolve(value);
    const error = Object.assign(new Error(value.message), value);
    // After anything but a refusal, such as a panic, the engine's memory cannot be trusted.
    if (isInputError(error)) this.#take()?.reject(error);
    else this.#abandon(new Error(`The calculation broke down: ${value.message}`));
  }

  /** @param {unknown} error */
  #abandon(error) {
    this.#endWorker();
    this.#take()?.reject(error);
  }

  #take() {
    const request = this.#request;
    this.#request = undefined;
    clearTimeout(this.#idleTimer);
    if (this.#worker) this.#idleTimer = window.setTimeout(() => this.#endWorker(), IDLE_MS);
    return request;
  }

  #endWorker() {
    clearTimeout(this.#idleTimer);
    this.#worker?.terminate();
    this.#worker = undefined;
  }
}
