// The passage, solved in the background whenever an input changes.

import { explain, isInputError, refusal } from "../../../engine/errors.js";
import { realOil } from "../../physics/contact/real-oil.js";
import { VIEWS, hasEstimate, isRound, isSurface } from "./fields.js";
import { Strip } from "./strip.js";

/** @import { Listeners, Run, Task } from "../../../engine/task.js" */
/** @import { Context } from "../../../widget/tool.js" */

/**
 * @typedef {object} Solving
 * @property {Strip} [strip] What is known of the present inputs.
 * @property {string} [obstacle] Why they are not solved.
 */

const NO_PATCH =
  "No surface has been sent here, and links do not hold measurements. Open Measured surface, and choose “Send a patch through the contact”.";
const NO_FLOW = "The solver has no oil that is only compressed.";
const STARVED =
  "The solver takes a feature through a flooded contact only, and the oil supply is limited.";
const OWN_CHANNEL = "The solver finds its own smooth film and pressure, and takes no typed ones.";

/**
 * The options of `simulatePassage`, or why there are none.
 * @param {Context} context
 */
function optionsOf(context) {
  const { request, value, attachment } = context;
  const oil = realOil(context);
  if (oil.supply) return STARVED;
  /** @type {Record<string, string | undefined>} */
  const typed = request("feature");
  if (typed.rheology === "no-flow") return NO_FLOW;
  if (typed.film ?? typed.pressure) return OWN_CHANNEL;
  const patch = isSurface(value) ? attachment("patch") : {};
  if (!patch) throw refusal("shape", NO_PATCH);
  const { shape, amplitude, wavelength, width, surface, speedRatio } = typed;
  const round = isRound(value) || undefined;
  return {
    feature: { shape, amplitude, wavelength, width, round, ...request("solved"), ...patch },
    ...oil,
    ...{ surface, speedRatio, ...request("passage") },
  };
}

/**
 * @param {Context} context
 * @param {Pick<Listeners, "onChange" | "onStop">} listeners
 */
export function passageSolver(context, listeners) {
  /** @type {Task<Solving>} */
  const task = context.task(listeners);
  /** @type {string | undefined} */
  let obstacle;

  /**
   * @param {Run<Solving>} run
   * @param {object} options
   * @returns {Promise<Solving>}
   */
  async function solve({ call, settle, report }, options) {
    const [contact, strip, isEstimated] = [
      context.request("contact"),
      new Strip(),
      hasEstimate(context.value),
    ];
    await settle();
    try {
      const passage = await call("simulatePassage", [contact, options], (progress) => {
        strip.add(progress);
        report({ strip });
      });
      strip.finish(passage);
      return { strip };
    } catch (error) {
      if (!isInputError(error)) throw error;
      const field = error.field
        .replace(/^feature\.(surface\b.*|analysis.*)/, "shape")
        .replace(/^feature\./, "");
      if (!isEstimated || field === "position") throw refusal(field, error.reason);
      return { obstacle: explain(error).replace(/^It is/, "The feature is") };
    }
  }

  return {
    /** @returns {Solving} */
    state: () => task.value ?? { obstacle },

    follow() {
      const options = optionsOf(context);
      obstacle = typeof options === "string" ? options : undefined;
      if (obstacle && !hasEstimate(context.value))
        throw refusal(obstacle === STARVED ? "supply.oilLayer" : "rheology", obstacle);
      if (typeof options === "string" || context.isDragging()) return task.clear();
      task.follow((run) => solve(run, options), context.value(VIEWS.motion.key));
    },
  };
}
