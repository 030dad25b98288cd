// The solver's settings, and its run in the background whenever they or the contact change.

import { explain, isInputError } from "../../../engine/errors.js";
import { isStarving } from "../../physics/contact/real-oil.js";

/** @import { Task } from "../../../engine/task.js" */
/** @import { Contact, Note, Effects, Noted, SimulateOptions, Solution } from "../../../oilfilm.js" */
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
      value: "0.02",
      options: [
        ["0.03", "3 % (fastest)"],
        ["0.02", "2 %"],
        ["0.01", "1 %"],
        ["0.003", "0.3 % (slowest)"],
      ],
      path: "solver.tolerance",
      hint: "The grid is refined until both films are this close. The other tools solve to 2 %.",
    },
    {
      key: "doubt-alpha",
      label: "Uncertainty in α",
      measure: "number",
      value: "",
      optional: true,
      path: "solver.explain.alpha",
      hint: "For the ± of the answer, such as 5 %. If empty, 10 %; but 40 % for an estimated α.",
    },
    {
      key: "doubt-temperature",
      label: "Uncertainty in temperature",
      measure: "temperatureStep",
      value: "3 K",
      path: "solver.explain.temperature",
      hint: "How well you know the inlet's, for the same.",
    },
    {
      key: "doubt-layer",
      label: "Uncertainty in the oil layer",
      measure: "number",
      value: "0.2",
      path: "solver.explain.oilLayer",
      when: isStarving,
      hint: "As a share of it: 0.2, or 20 %.",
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

/** Fewer can give the films, but draw the exit with corners. */
const PICTURE_CELLS = 128;

/** Heat is told apart, friction has a tool of its own, and the form marks the guesses. */
const BESIDE_THE_FILM = [
  "inlet-heating",
  "friction-too-high",
  "mixed-friction",
  "constants-guessed",
];

/** @param {Note} note */
export const isOnFilm = ({ code }) => !BESIDE_THE_FILM.includes(code);

/**
 * The solution's films, if it has any.
 * @param {Solving} solving
 */
export function solvedFilms({ solution }) {
  if (!solution || solution.minimum === null || solution.central === null) return undefined;
  return { ...solution, minimum: solution.minimum, central: solution.central };
}

/**
 * Whether the films will stay, although their explanation may be on its way.
 * @param {Solving} solving
 */
export const areFilmsFinal = ({ isRunning, solution }) => !isRunning || solution?.progress === 1;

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

    /**
     * @param {Contact | undefined} contact None if there is nothing to solve.
     * @param {Effects} oil
     */
    follow(contact, oil) {
      if (!contact) return task.clear();
      /** @type {SimulateOptions} */
      const settings = context.request("solver");
      const args = [contact, { ...oil, ...settings }];
      task.follow(async ({ call, settle, report }) => {
        await settle();
        try {
          const solution = await call("simulate", args, (solution) => report({ solution }));
          const isCoarse = solution.converged && Number(solution.grids.at(-1)?.nx) < PICTURE_CELLS;
          if (!isCoarse || settings.grid || settings.maxGrid) return { solution };
          report({ solution });
          const { details, fields } = await call("simulate", [
            contact,
            { ...oil, grid: PICTURE_CELLS },
          ]);
          return { solution: details ? { ...solution, details, fields } : solution };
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
