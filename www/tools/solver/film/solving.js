// The solver's settings, and its run in the background whenever they or the contact change.

import { explain, isInputError } from "../../../engine/errors.js";

/** @import { Task } from "../../../engine/task.js" */
/** @import { Contact, Noted, Solution } from "../../../oilfilm.js" */
/** @import { Group } from "../../../ui/form/spec.js" */
/** @import { Context } from "../../../widget/tool.js" */

/**
 * @typedef {object} Solving What is known of the present contact.
 * @property {boolean} isRunning
 * @property {Noted<Solution>} [solution] The latest, which is coarse while the solver runs.
 * @property {string} [failure] Why the solver could not run.
 */

/** @type {Group} */
export const SOLVER_GROUP = {
  title: "Solver",
  folded: true,
  outlastsPresets: true,
  fields: [
    {
      key: "tolerance",
      label: "Accuracy",
      value: "0.01",
      options: [
        ["0.03", "3 % (fastest)"],
        ["0.01", "1 %"],
        ["0.003", "0.3 % (slowest)"],
      ],
      path: "solver.tolerance",
      hint: "The grid is refined until both films are this close.",
    },
    {
      key: "max-grid",
      label: "Largest grid",
      measure: "number",
      value: "",
      optional: true,
      path: "solver.maxGrid",
      hint: "For experts: stop at this many cells along the motion, a power of two.",
    },
    {
      key: "grid",
      label: "Fixed grid",
      measure: "number",
      value: "",
      optional: true,
      path: "solver.grid",
      hint: "For experts: solve on this many cells, whatever the accuracy.",
    },
  ],
};

/**
 * The solution's films, if it has any.
 * @param {Solving} solving
 */
export function solvedFilms({ solution }) {
  if (!solution || solution.minimum === null || solution.central === null) return undefined;
  return { ...solution, minimum: solution.minimum, central: solution.central };
}

/**
 * @param {Context} context
 * @param {() => void} onChange Called when more is known.
 */
export function backgroundSolver(context, onChange) {
  /** @type {Task<Omit<Solving, "isRunning">>} */
  const task = context.task({
    onChange,
    onError(error) {
      task.value = { failure: explain(error) };
      onChange();
      context.fail(error);
    },
  });

  return {
    /** @returns {Solving} */
    state: () => ({ ...task.value, isRunning: task.isRunning }),

    /** @param {Contact | undefined} contact None if there is nothing to solve. */
    follow(contact) {
      if (!contact) return task.clear();
      const args = [contact, context.request("solver")];
      task.follow(async ({ call, settle, report }) => {
        await settle();
        try {
          return { solution: await call("solve", args, (solution) => report({ solution })) };
        } catch (error) {
          if (isOfSettings(error)) throw error;
          return { failure: explain(error) };
        }
      });
    },
  };
}

/**
 * The formulas can stand in for a solver that fails, but a setting must be mended.
 * @param {unknown} error
 */
function isOfSettings(error) {
  return (
    isInputError(error) && SOLVER_GROUP.fields.some(({ path }) => path === `solver.${error.field}`)
  );
}
