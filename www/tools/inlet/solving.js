// The line solver's runs in the background: the contact itself first, then its range of loads.

import { explain, isCancellation } from "../../engine/errors.js";

/** @import { Contact, InletOverlay, InletSweep } from "../../oilfilm.js" */
/** @import { Context } from "../../widget/tool.js" */

/**
 * @typedef {object} Solving What is known of the present contact.
 * @property {boolean} isRunning
 * @property {InletOverlay} [overlay]
 * @property {InletSweep} [sweep]
 * @property {string} [failure] Why the solver could not run.
 */

const SETTLING_MS = 150;

/**
 * @param {Context} context
 * @param {() => void} onChange Called when more is known.
 */
export function backgroundOverlay(context, onChange) {
  const job = context.job();
  /** @type {Solving} */
  let state = { isRunning: false };
  /** That of the inputs which `state` is about. */
  let revision = NaN;

  /** @param {Partial<Solving>} news */
  function learn(news) {
    state = { ...state, ...news };
    onChange();
  }

  /** @param {Contact} contact */
  async function run(contact) {
    try {
      learn({ overlay: await job.run("inletOverlay", [contact], undefined, SETTLING_MS) });
      learn({ sweep: await job.run("inletSweep", [contact]), isRunning: false });
    } catch (error) {
      if (!isCancellation(error)) learn({ isRunning: false, failure: explain(error) });
    }
  }

  return {
    state: () => state,

    /** @param {Contact} contact */
    follow(contact) {
      if (context.revision() === revision && state.isRunning === job.isRunning) return;
      revision = context.revision();
      state = { isRunning: true };
      run(contact).catch(context.fail);
    },
  };
}
