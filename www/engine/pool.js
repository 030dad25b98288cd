// The workers that all widgets of a page share. A call is cancelled by throwing its worker away.
// Where no worker can start, as in a sandboxed frame, calls run on the page instead.

import { isInputError } from "./errors.js";
import { codeOf, engineFor } from "./load.js";
import { spawnWorker } from "./spawn.js";

/** @import { Engine } from "./load.js" */
/** @import { Reply } from "./worker.js" */

/** @typedef {{ [K in keyof Engine]: Engine[K] extends (...args: any) => infer R ? R : never }} Returns */

/**
 * @typedef {object} Request
 * @property {Engine} engine
 * @property {string} name
 * @property {unknown[]} args
 * @property {AbortSignal} signal
 * @property {(reply: Reply) => void} take
 * @property {boolean} wantsProgress
 */

/** How many calls are worth running side by side. */
export const LANES = Math.min(globalThis.navigator?.hardwareConcurrency || 1, 6);
/** A quick call must not wait behind work that fills every lane. */
const MAX_WORKERS = LANES + 1;
/** An idle worker still holds all the memory of its largest calculation. */
const IDLE_MS = 20_000;
const PAINT_MS = 20;

/** @type {WeakMap<Engine, Pool>} */
const pools = new WeakMap();

/** @param {Engine} engine The one that the page runs. */
export function poolOf(engine) {
  const pool = pools.get(engine) ?? new Pool(engine);
  pools.set(engine, pool);
  return pool;
}

export class Pool {
  #engine;
  /** @type {Map<Worker, Request | undefined>} Each with the call that it is working on. */
  #workers = new Map();
  /** @type {Set<Request>} In the order of arrival. */
  #waiting = new Set();
  #hasNoWorkers = false;
  #idleTimer = 0;

  /** @param {Engine} engine */
  constructor(engine) {
    this.#engine = engine;
  }

  /**
   * Calls an engine function. Once `signal` aborts, it rejects with that signal's reason.
   * @template {keyof Engine} K
   * @param {K} name
   * @param {unknown[]} args They are copied, and stay usable.
   * @param {AbortSignal} signal
   * @param {(progress: any) => void} [onProgress] Becomes the function's last argument.
   * @returns {Promise<Returns[K]>}
   */
  async call(name, args, signal, onProgress) {
    // The wait also spares a worker for a call that is replaced at once.
    const engine = await engineFor(this.#engine, name);
    signal.throwIfAborted();
    return new Promise((resolve, reject) => {
      const cancel = () => {
        this.#drop(request);
        reject(signal.reason);
      };
      /** @param {Reply} reply */
      const take = ({ kind, value }) => {
        if (kind === "progress") return onProgress?.(value);
        signal.removeEventListener("abort", cancel);
        if (kind === "result") return resolve(value);
        const error = Object.assign(new Error(value.message), value);
        reject(
          isInputError(error) ? error : new Error(`The calculation broke down: ${value.message}`),
        );
      };
      const request = { engine, name, args, signal, take, wantsProgress: !!onProgress };
      signal.addEventListener("abort", cancel, { once: true });
      this.#waiting.add(request);
      this.#dispatch();
    });
  }

  /** Gets a worker ready for a call that is about to come. */
  warm() {
    this.#idleWorker();
    this.#dispatch();
  }

  /** Frees the memory of the workers that have nothing to do. */
  trim() {
    for (const [worker, request] of this.#workers) if (!request) this.#end(worker);
  }

  #dispatch() {
    for (const request of this.#waiting) {
      const worker = this.#idleWorker();
      if (!worker && !this.#hasNoWorkers) break;
      this.#waiting.delete(request);
      if (worker) this.#send(request, worker);
      else this.#runOnPage(request);
    }
    clearTimeout(this.#idleTimer);
    this.#idleTimer = window.setTimeout(() => this.trim(), IDLE_MS);
  }

  #idleWorker() {
    for (const [worker, request] of this.#workers) if (!request) return worker;
    if (this.#hasNoWorkers || this.#workers.size >= MAX_WORKERS) return undefined;
    try {
      const worker = spawnWorker();
      worker.addEventListener("message", ({ data }) => this.#receive(worker, data));
      worker.addEventListener("error", (event) => {
        event.preventDefault();
        this.#giveUp(worker);
      });
      this.#workers.set(worker, undefined);
      return worker;
    } catch {
      this.#hasNoWorkers = true;
    }
  }

  /**
   * @param {Request} request
   * @param {Worker} worker
   */
  #send(request, worker) {
    const { engine, name, args, wantsProgress } = request;
    try {
      worker.postMessage({ ...codeOf(engine), name, args, wantsProgress });
      this.#workers.set(worker, request);
    } catch (error) {
      request.take({ kind: "error", value: error });
    }
  }

  /**
   * @param {Worker} worker
   * @param {Reply} reply
   */
  #receive(worker, reply) {
    const request = this.#workers.get(worker);
    if (!request) return;
    if (reply.kind === "progress") return request.take(reply);
    this.#workers.set(worker, undefined);
    // After anything but a refusal, such as a panic, the engine's memory cannot be trusted.
    if (reply.kind === "error" && !("field" in reply.value)) this.#end(worker);
    request.take(reply);
    this.#dispatch();
  }

  /** @param {Worker} worker One that could not load its code. */
  #giveUp(worker) {
    if (!this.#workers.has(worker)) return;
    const request = this.#workers.get(worker);
    this.#hasNoWorkers = true;
    this.#end(worker);
    if (request) this.#waiting.add(request);
    this.#dispatch();
  }

  /**
   * The page cannot paint during the call, so there is no progress to report.
   * @param {Request} request
   */
  async #runOnPage({ engine, name, args, signal, take }) {
    // Between calls, the page gets to paint and to take input.
    await new Promise((resolve) => setTimeout(resolve, PAINT_MS));
    if (signal.aborted) return;
    try {
      take({ kind: "result", value: Reflect.get(engine, name)(...args) });
    } catch (error) {
      take({ kind: "error", value: error });
    }
  }

  /** @param {Request} cancelled */
  #drop(cancelled) {
    this.#waiting.delete(cancelled);
    for (const [worker, request] of this.#workers) if (request === cancelled) this.#end(worker);
    // After the other calls that the same signal cancels.
    queueMicrotask(() => this.#dispatch());
  }

  /** @param {Worker} worker */
  #end(worker) {
    worker.terminate();
    this.#workers.delete(worker);
  }
}
