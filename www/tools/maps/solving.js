// A solver map, filled in from coarse to fine by several workers.

import { explain, isCancellation } from "../../engine/errors.js";

/** @import { FilmMap, MapOptions } from "../../oilfilm.js" */
/** @import { Context } from "../../widget/tool.js" */

/** @typedef {{ x: Float64Array, y: Float64Array, central: Float64Array, minimum: Float64Array }} Films */

const STRIDES = [4, 2, 1];
const MAX_WORKERS = 6;
const SETTLING_MS = 150;

/**
 * @param {FilmMap} map
 * @returns {Films}
 */
export function filmsOf({ P, S, M, L, central, minimum }) {
  return { x: P.length > 0 ? P : M, y: S.length > 0 ? S : L, central, minimum };
}

/**
 * Every so many of the points, with the last row and column.
 * @param {Films} films
 * @param {number} stride
 */
function coarsened({ x, y }, stride) {
  const [columns, rows] = [x, y].map((axis) =>
    [...axis.keys()].filter((i) => i % stride === 0 || i === axis.length - 1),
  );
  return { columns, rows, points: rows.flatMap((row) => columns.map((i) => row * x.length + i)) };
}

/**
 * @param {Films} films
 * @param {number} stride
 * @returns {Films}
 */
export function thinned(films, stride) {
  const { columns, rows, points } = coarsened(films, stride);
  /** @type {(values: Float64Array, indices: number[]) => Float64Array} */
  const pick = (values, indices) => Float64Array.from(indices, (i) => values[i]);
  return {
    x: pick(films.x, columns),
    y: pick(films.y, rows),
    central: pick(films.central, points),
    minimum: pick(films.minimum, points),
  };
}

export class SolverMap {
  #engine;
  #jobs;
  #onChange;
  /** @type {MapOptions | undefined} */
  #options;
  /** @type {Set<number>} */
  #solved = new Set();
  /** @type {Films | undefined} Every point; NaN until it is solved. */
  films;
  /** @type {number | undefined} The finest stride whose points are all solved. */
  stride;
  isStopped = false;
  failure = "";

  /**
   * @param {Context} context
   * @param {() => void} onChange Called when a point is solved, or the work stops.
   */
  constructor(context, onChange) {
    this.#engine = context.engine;
    this.#onChange = onChange;
    const count = Math.min(navigator.hardwareConcurrency || 1, MAX_WORKERS);
    this.#jobs = Array.from({ length: count }, () => context.job());
  }

  get progress() {
    return { solved: this.#solved.size, total: this.films?.central.length ?? 0 };
  }

  get isRunning() {
    return this.#jobs.some((job) => job.isRunning);
  }

  /** @param {MapOptions} options The same ones go on where the work was left. */
  follow(options) {
    if (JSON.stringify(options) !== JSON.stringify(this.#options)) {
      this.films = filmsOf(this.#engine.kapitzaMap({ ...options, only: [] }));
      this.pause();
      this.#options = options;
      this.#solved = new Set();
      this.stride = undefined;
      this.isStopped = false;
    }
    if (!this.isStopped && !this.isRunning) this.resume();
  }

  pause() {
    for (const job of this.#jobs) job.cancel();
  }

  /** Unlike a pause, it lasts until the map changes or the user resumes. */
  stop() {
    this.pause();
    this.isStopped = true;
  }

  resume() {
    const [films, options, solved] = [this.films, this.#options, this.#solved];
    if (!films || !options) return;
    this.isStopped = false;
    this.failure = "";
    const levels = STRIDES.map((stride) => coarsened(films, stride).points);
    const queue = [...new Set(levels.flat())].filter((point) => !solved.has(point)).values();

    this.#jobs.forEach(async (job) => {
      let delay = SETTLING_MS;
      try {
        for (const point of queue) {
          const call = job.run("kapitzaMap", [{ ...options, only: [point] }], undefined, delay);
          if (delay === 0) this.#onChange();
          const map = await call;
          films.central[point] = map.central[point];
          films.minimum[point] = map.minimum[point];
          solved.add(point);
          this.stride = STRIDES.findLast((_, i) => levels[i].every((one) => solved.has(one)));
          delay = 0;
        }
        if (delay === 0) this.#onChange();
      } catch (error) {
        if (!isCancellation(error)) {
          this.stop();
          this.failure = explain(error);
        }
        this.#onChange();
      }
    });
  }
}
