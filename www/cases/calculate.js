// A case keeps its inputs only. Its results are calculated afresh, so they are never stale.

import { findTool } from "../tools/index.js";
import { OilfilmWidget } from "../widget/element.js";

/** @import { Case } from "./format.js" */
/** @import { WidgetResults as Answer } from "../widget/results.js" */

/**
 * Runs a case in a hidden widget until its answer is final.
 * @param {Case} entry
 * @param {string} units One system for all, so that columns can be compared.
 * @param {AbortSignal} signal
 * @returns {Promise<Answer>}
 */
export async function calculate({ tool, values }, units, signal) {
  signal.throwIfAborted();
  const widget = new OilfilmWidget();
  widget.setAttribute("tool", findTool(tool).id);
  widget.setAttribute("eager", "");
  widget.inputs.replace({ ...values, units });
  widget.hidden = true;
  const root = /** @type {ShadowRoot} */ (widget.shadowRoot);
  const done = new AbortController();
  try {
    return await new Promise((resolve, reject) => {
      widget.addEventListener("results", () => widget.results?.isFinal && resolve(widget.results));
      // A widget that never gets an answer announces nothing, but it shows why.
      const observer = new MutationObserver(() => {
        const problem = root.querySelector("p[role=alert]:not(:empty)")?.textContent;
        if (problem) reject(new Error(problem));
      });
      observer.observe(root, { childList: true, subtree: true });
      signal.addEventListener("abort", () => reject(signal.reason), { signal: done.signal });
      document.body.append(widget);
    });
  } finally {
    done.abort();
    widget.remove();
  }
}
