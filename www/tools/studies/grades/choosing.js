// The advice on the oil: estimated at once, and then confirmed by the solver.

/** @import { Run, Task } from "../../../engine/task.js" */
/** @import { OilChoice, OilQuestion } from "../../../oilfilm.js" */
/** @import { Context, Form } from "../../../widget/tool.js" */

/**
 * @typedef {object} Advice
 * @property {OilChoice} choice
 * @property {boolean} isPending Whether the solver has yet to check it.
 */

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
  const task = context.task({ onChange: () => context.isDragging() || onChange() });
  /** @type {OilChoice | undefined} */
  let last;
  let wantsSolver = false;
  let wasDragging = false;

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
      const isDragging = context.isDragging();
      last = task.value ?? last;
      if (!questionOf || isDragging !== wasDragging) task.clear();
      [wantsSolver, wasDragging] = [isToSolve, isDragging];
      if (!questionOf) return void (last = undefined);
      const asked = questions(context, questionOf);
      /** @type {(call: Run<OilChoice>["call"], source: "formula" | "solver") => Promise<OilChoice>} */
      const ask = async (call, source) =>
        joined(await Promise.all(asked.map((one) => call("whichOil", [{ ...one, source }]))));
      // Trying every grade would take a keystroke past its frame, so only the first is not a worker's.
      last ??= joined(asked.map((one) => context.engine.whichOil({ ...one, source: "formula" })));
      // A drag skips the places that it passes while one is being worked out.
      if (isDragging)
        return void (task.isRunning || task.start(({ call }) => ask(call, "formula")));
      task.follow(async ({ call, settle, report }) => {
        const estimated = await ask(call, "formula");
        if (!isToSolve) return estimated;
        report(estimated);
        await settle();
        return ask(call, "solver");
      });
    },
  };
}
