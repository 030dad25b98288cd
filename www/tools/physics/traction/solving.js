// The friction by the solver: that of the contact, and points along its curve.

import { isInputError } from "../../../engine/errors.js";
import { slidingBy } from "../contact/speeds.js";

/** @import { Task } from "../../../engine/task.js" */
/** @import { Contact, Effects, Noted, Solution } from "../../../oilfilm.js" */
/** @import { Context } from "../../../widget/tool.js" */

/**
 * @typedef {object} SolvedPoint
 * @property {number} slideRollRatio
 * @property {number} slidingSpeed
 * @property {number} friction
 * @property {number} power
 * @property {number} temperatureRise
 */

/**
 * @typedef {object} Solving
 * @property {boolean} isRunning
 * @property {Noted<Solution>} [own] The contact's, which is coarse at first.
 * @property {SolvedPoint[]} points
 */

/** They suit a linear axis and a logarithmic one. */
const RATIOS = [0.1, 0.5, 1, 0.01, 1.5, 0.25];
export const POINTS = RATIOS.length;
/** A point on a chart need be no closer. */
const POINT_TOLERANCE = 0.05;

/**
 * @param {Context} context
 * @param {() => void} onChange Called when more is known.
 */
export function frictionSolver(context, onChange) {
  /** @type {Task<Omit<Solving, "isRunning">>} */
  const task = context.task({ onChange });
  return {
    /** @returns {Solving} */
    state: () => ({ points: [], ...task.value, isRunning: task.isRunning }),
    clear: () => task.clear(),

    /**
     * @param {Contact} contact
     * @param {Effects} oil
     */
    follow(contact, oil) {
      task.follow(async ({ call, settle, report }) => {
        await settle();
        /** @type {Omit<Solving, "isRunning">} */
        const found = { points: [] };
        /** @param {Noted<Solution>} own */
        const tell = (own) => report(Object.assign(found, { own }));
        /** @param {number} slideRollRatio */
        const solvePoint = async (slideRollRatio) => {
          const sliding = slidingBy(context.units, contact, slideRollRatio);
          const options = {
            ...oil,
            tolerance: POINT_TOLERANCE,
            maxGrid: contact.geometry.kind === "line" ? 2048 : 256,
          };
          const { friction, power, temperatureRise } = await call("simulate", [sliding, options]);
          if (friction === null || power === null || temperatureRise === null) return;
          const slidingSpeed = Math.abs(sliding.u1 - sliding.u2);
          found.points.push({ slideRollRatio, slidingSpeed, friction, power, temperatureRise });
          report(found);
        };
        try {
          const own = call("simulate", [contact, { ...oil, explain: {} }], tell);
          await Promise.all([own.then(tell), ...RATIOS.map(solvePoint)]);
        } catch (error) {
          // The quick model can stand in for a solver that fails, but an input must be mended.
          if (isInputError(error)) throw error;
        }
        return found;
      });
    },
  };
}
