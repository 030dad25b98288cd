// A solver map, filled in from coarse to fine by several workers.

import { explain } from "../../../engine/errors.js";
import { LANES } from "../../../engine/pool.js";

/** @import { Work } from "../../../engine/task.js" */
/** @import { FilmMap, MapOptions } from "../../../oilfilm.js" */
/** @import { Context } from "../../../widget/tool.js" */

/** @typedef {{ x: Float64Array, y: Float64Array, central: Float64Array, minimum: Float64Array }} Films */

const STRIDES = [4, 2, 1];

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
  #task;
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
    const onError = (/** @type {unknown} */ error) => {
      [this.isStopped, this.failure] = [true, explain(error)];
      onChange();
    };
    this.#task = context.task({ onChange, onStop: onChange, onError });
  }

  get progress() {
    return { solved: this.#solved.size, total: this.films?.central.length ?? 0 };
  }

  get isRunning() {
    return this.#task.isRunning;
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
    this.#task.clear();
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

    /** @type {Work<void>} */
    const lane = async ({ call }) => {
      for (const point of queue) {
        const map = await call("kapitzaMap", [{ ...options, only: [point] }]);
        films.central[point] = map.central[point];
        films.minimum[point] = map.minimum[point];
        solved.add(point);
        this.stride = STRIDES.findLast((_, i) => levels[i].every((one) => solved.has(one)));
        this.#onChange();
      }
    };
    if (solved.size === films.central.length) return;
    this.#task.start(async (run) => {
      await run.settle();
      return Promise.all(Array.from({ length: LANES }, () => lane(run)));
    });
  }
}
