// The advice on the oil: estimated at once, and then confirmed by the solver.

/** @import { Task } from "../../../engine/task.js" */
/** @import { OilChoice, OilQuestion } from "../../../oilfilm.js" */
/** @import { Context, Form } from "../../../widget/tool.js" */

/**
 * @typedef {object} Advice
 * @property {OilChoice} choice
 * @property {boolean} isPending Whether the solver has yet to check it.
 */

const FRAME_MS = 16;

/**
 * The present oil's question, and that for the grades if choosing one would change more than it.
 * @param {Context} context
 * @param {(form: Form) => OilQuestion} questionOf
 */
function questions(context, questionOf) {
  const [present, graded] = [context, context.retyped("oil-grade")].map(questionOf);
  return JSON.stringify(present) === JSON.stringify(graded) ? [present] : [present, graded];
}

/**
 * @param {OilChoice[]} answers To those questions.
 * @returns {OilChoice}
 */
function joined([own, graded = own]) {
  const { present, hottest, isHottestCapped } = own;
  return { ...graded, present, hottest, isHottestCapped };
}

/**
 * @param {Context} context
 * @param {() => void} onChange Called when more is known.
 */
export function oilAdviser(context, onChange) {
  /** @type {Task<OilChoice>} */
  const task = context.task({ onChange });
  /** @type {OilChoice | undefined} */
  let last;
  let wantsSolver = false;

  return {
    /** @returns {Advice | undefined} */
    state() {
      const choice = (last = task.value ?? last);
      return choice && { choice, isPending: wantsSolver && task.value?.source !== "solver" };
    },

    /**
     * @param {((form: Form) => OilQuestion) | undefined} questionOf None if nothing can be advised.
     * @param {boolean} [isToSolve]
     */
    follow(questionOf, isToSolve = true) {
      wantsSolver = isToSolve;
      if (!questionOf || context.isDragging()) task.clear();
      if (!questionOf) return void (last = undefined);
      const asked = questions(context, questionOf);
      const estimate = () =>
        joined(
          asked.map((question) => context.engine.whichOil({ ...question, source: "formula" })),
        );
      // Trying every grade would take a keystroke past its frame, so the last advice stands for one.
      const isDue = !last || context.isDragging();
      const first = isDue ? (last = estimate()) : undefined;
      if (context.isDragging()) return;
      task.follow(async ({ call, settle, report }) => {
        await new Promise((resolve) => setTimeout(resolve, FRAME_MS));
        const estimated = first ?? estimate();
        if (!isToSolve) return estimated;
        report(estimated);
        await settle();
        return joined(await Promise.all(asked.map((question) => call("whichOil", [question]))));
      });
    },
  };
}
