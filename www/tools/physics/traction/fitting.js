// The Eyring stress of a measured traction curve.

import { explain, isInputError } from "../../../engine/errors.js";
import { html, patch } from "../../../ui/dom.js";
import { formatNumber } from "../../../ui/format.js";
import { noteTexts } from "../../../ui/notes.js";
import { aside, button, warnings } from "../../../ui/parts.js";
import { asTested } from "../contact/rig.js";

/** @import { Task } from "../../../engine/task.js" */
/** @import { Contact, EyringFit, Noted, TractionOptions } from "../../../oilfilm.js" */
/** @import { Context } from "../../../widget/tool.js" */
/** @import { MeasuredCurve } from "./measured.js" */

const NO_SWEEP = "This curve does not vary the sliding, so no Eyring stress is fitted to it.";
const RESTS_ON =
  "It is fitted with the quick model, at the test's conditions as far as the file has them. The interval covers the scatter alone, and no error in the oil's viscosity or α.";

/**
 * @param {Context} context
 * @param {HTMLElement} words
 * @param {() => void} onChange
 */
export function eyringFitter(context, words, onChange) {
  const { units } = context;
  /** @type {Task<Noted<EyringFit> | string>} The fit, or why there is none. */
  const task = context.task({ onChange });

  /** @param {number} stress */
  function use(stress) {
    const text = units.write(stress, "pressure", 3);
    context.set({
      "traction-law": undefined,
      "shear-thinning": "on",
      "thinning-law": "eyring",
      "thinning-eyring-stress": text,
    });
  }

  /** @param {Noted<EyringFit>} fit */
  function findings({ eyringStress, interval, scatter, points, codedNotes }) {
    const cautions = warnings(noteTexts(codedNotes, units));
    if (eyringStress === null) return cautions;
    const stress = units.show(eyringStress, "pressure");
    return [
      html(
        "p",
        {},
        html("strong", {}, `Fitted Eyring stress: ${stress}.`),
        ` Its 95\u00a0% interval is ${units.range(interval ?? [], "pressure", eyringStress)}. The ${points} points scatter by ${formatNumber(scatter, 2)} about the curve.`,
      ),
      ...cautions,
      aside(RESTS_ON),
      html(
        "p",
        { class: "toolbar" },
        button("Use this stress", () => use(eyringStress)),
      ),
    ];
  }

  /**
   * Starts the fit if it is due, and gives it once it is known.
   * @param {MeasuredCurve | undefined} curve
   * @param {Contact} contact
   * @param {TractionOptions} options
   */
  return (curve, contact, options) => {
    if (curve?.step.kind !== "traction") {
      task.clear();
      words.classList.remove("outdated");
      words.inert = false;
      patch(words, aside(NO_SWEEP));
      return undefined;
    }
    const { step, conditions } = curve;
    const measured = { slideRollRatio: step.slideRollRatio, friction: step.friction };
    task.follow(
      ({ call }) =>
        call("fitEyringStress", [asTested(contact, conditions), measured, options]).catch(
          (error) => {
            if (isInputError(error)) return `No Eyring stress is fitted. ${explain(error)}`;
            throw error;
          },
        ),
      step.number,
    );
    const fit = task.value;
    words.classList.toggle("outdated", !fit);
    words.inert = !fit;
    if (typeof fit === "string") patch(words, ...warnings([fit]));
    if (typeof fit !== "object") return undefined;
    patch(words, ...findings(fit));
    return fit;
  };
}
