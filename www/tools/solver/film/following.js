// The ideal contact on one coarse grid, quickly enough to follow a slider.

/** @import { Task } from "../../../engine/task.js" */
/** @import { Contact, Preview } from "../../../oilfilm.js" */
/** @import { Context } from "../../../widget/tool.js" */

/**
 * @param {Context} context
 * @param {() => void} onChange Called with each new picture.
 */
export function follower(context, onChange) {
  /** @type {Task<void>} */
  const task = context.task({ onChange: () => context.isDragging() || onChange() });
  /** @type {{ contact: Contact, revision: number } | undefined} The one that waits to be solved. */
  let wanted;
  /** @type {{ preview: Preview | null, revision: number } | undefined} */
  let latest;
  let asked = NaN;

  /** Once a slider is let go, the inputs of a later revision may be invalid. */
  function tell() {
    const isOfUse = context.isDragging() || latest?.revision === context.revision();
    if (isOfUse && !context.signal.aborted) onChange();
  }

  return {
    /**
     * The last picture, unless it did not converge or is older than a revision of the inputs.
     * @param {number} revision
     */
    since: (revision) => (latest && latest.revision >= revision && latest.preview) || undefined,

    /** @param {Contact} contact Those that a newer one overtakes are skipped. */
    ask(contact) {
      if (asked === context.revision()) return;
      wanted = { contact, revision: (asked = context.revision()) };
      if (task.isRunning) return;
      task.start(async ({ call }) => {
        for (let next = wanted; next; next = wanted) {
          wanted = undefined;
          const preview = await call("follow", [next.contact, latest?.preview?.start]);
          latest = { preview, revision: next.revision };
          // After the next call has left, so that it is solved while this one is drawn.
          setTimeout(tell);
        }
      });
    },
  };
}
