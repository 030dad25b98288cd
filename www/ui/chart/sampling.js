// The points of a curve that the engine works out one by one.

import { isInputError } from "../../engine/errors.js";
import { valueAt } from "./readings.js";

/** @import { Scale } from "../../oilfilm.js" */

/**
 * Where the engine refuses a value, as past the reach of an oil's laws, there is no point.
 * @template T
 * @param {Scale} range
 * @param {(x: number) => T} resultAt
 */
export function sampled(range, resultAt, length = 25) {
  const points = Array.from({ length }, (_, i) => valueAt(range, i / (length - 1 || 1))).flatMap(
    (x) => {
      try {
        return [{ x, result: resultAt(x) }];
      } catch (error) {
        if (isInputError(error)) return [];
        throw error;
      }
    },
  );
  return { x: points.map(({ x }) => x), results: points.map(({ result }) => result) };
}
