// The line solver's runs in the background: the contact itself first, then its range of loads.

import { explain } from "../../../engine/errors.js";

/** @import { Task } from "../../../engine/task.js" */
/** @import { Contact, InletOverlay, InletSweep, Noted } from "../../../oilfilm.js" */
/** @import { Context } from "../../../widget/tool.js" */

/**
 * @typedef {object} Solving What is known of the present contact.
 * @property {boolean} isRunning
 * @property {Noted<InletOverlay>} [overlay]
 * @property {InletSweep} [sweep]
 * @property {string} [failure] Why the solver could not run.
 */

/**
 * @param {Context} context
 * @param {() => void} onChange Called when more is known.
 */
export function backgroundOverlay(context, onChange) {
  /** @type {Task<Omit<Solving, "isRunning">>} */
  const task = context.task({ onChange });

  return {
    /** @returns {Solving} */
    state: () => ({ ...task.value, isRunning: task.isRunning }),

    /** @param {Contact} contact */
    follow: (contact) =>
      task.follow(async ({ call, settle, report }) => {
        await settle();
        try {
          const overlay = await call("inletOverlay", [contact]);
          report({ overlay });
          return { overlay, sweep: await call("inletSweep", [contact]) };
        } catch (error) {
          return { ...task.value, failure: explain(error) };
        }
      }),
  };
}
