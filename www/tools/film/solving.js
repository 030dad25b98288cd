// The solver's settings, and its run in the background whenever they or the contact change.

import { explain, isCancellation, isInputError } from "../../engine/errors.js";

/** @import { Contact, Solution } from "../../oilfilm.js" */
/** @import { Group } from "../../ui/form/spec.js" */
/** @import { Context } from "../../widget/tool.js" */

/**
 * @typedef {object} Solving What is known of the present contact.
 * @property {boolean} isRunning
 * @property {Solution} [solution] The latest, which is coarse while the solver runs.
 * @property {string} [failure] Why the solver could not run.
 */

const SETTLING_MS = 150;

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
  const job = context.job();
  /** @type {Solving} */
  let state = { isRunning: false };
  /** That of the inputs which `state` is about. */
  let revision = NaN;

  /** @param {Solving} next */
  const report = (next) => {
    state = next;
    onChange();
  };

  /** @param {unknown} error */
  const fail = (error) => {
    if (isCancellation(error)) return;
    report({ isRunning: false, failure: explain(error) });
    const isOwn = (/** @type {string} */ name) =>
      SOLVER_GROUP.fields.some(({ path }) => path === `solver.${name}`);
    if (!isInputError(error) || !isOwn(error.field)) return;
    revision = NaN;
    context.fail(error);
  };

  return {
    state: () => state,

    /** @param {Contact | undefined} contact None if there is nothing to solve. */
    follow(contact) {
      const wasInterrupted = state.isRunning && !job.isRunning;
      if (context.revision() === revision && !wasInterrupted) return;
      revision = context.revision();
      const args = [contact, context.request("solver")];
      state = { isRunning: contact !== undefined };
      if (!contact) return job.cancel();
      job
        .run("solve", args, (solution) => report({ isRunning: true, solution }), SETTLING_MS)
        .then((solution) => report({ isRunning: false, solution }), fail);
    },
  };
}
