// The user's measured friction, which Friction and the Stribeck curve share: its file, and one of its curves.

import { html, patch } from "../../../ui/dom.js";
import { formatNumber } from "../../../ui/format.js";
import { noteTexts } from "../../../ui/notes.js";
import { fileOpener } from "../../../ui/opener.js";
import { aside, button, card } from "../../../ui/parts.js";
import { DECIMAL_MARK } from "../../../ui/questions.js";
import { describeConditions, rigBodies } from "../contact/rig.js";
import { speedInputs, surfaceSpeeds } from "../contact/speeds.js";
import { sheetOf } from "../contact/temperature.js";

/** @import { Contact, Noted, RigFile, RigStep, StepKind } from "../../../oilfilm.js" */
/** @import { PlotSeries } from "../../../ui/chart/plot.js" */
/** @import { Context } from "../../../widget/tool.js" */
/** @import { Conditions } from "../contact/rig.js" */

/** @typedef {Noted<RigFile> & { name: string }} OpenedFriction */
/** @typedef {{ step: RigStep, conditions: Conditions & { ratio?: number } }} MeasuredCurve */

const KEY = "measured-friction";
/** The slide-roll ratio to mark on a curve that varies it. */
const SOME_SLIDING = 0.1;
/** @type {Partial<Record<StepKind, string>>} */
const KINDS = { traction: "against sliding", stribeck: "against speed", timed: "against time" };

/** @param {Float64Array | null} values */
function meanSize(values) {
  const sizes = values?.map(Math.abs).filter(Number.isFinite);
  return sizes?.length ? sizes.reduce((sum, size) => sum + size) / sizes.length : undefined;
}

/**
 * What a step holds steady.
 * @param {RigStep} step
 * @returns {MeasuredCurve["conditions"]}
 */
function conditionsOf({ kind, speed, slideRollRatio, load, temperature }) {
  return {
    speed: kind === "stribeck" ? undefined : meanSize(speed),
    ratio: kind === "traction" ? undefined : meanSize(slideRollRatio),
    load: meanSize(load),
    temperature: meanSize(temperature),
  };
}

/**
 * @param {RigStep} step
 * @param {ArrayLike<number>} x
 * @returns {PlotSeries}
 */
export function measuredPoints({ kind, friction }, x) {
  const y = friction?.map(Math.abs) ?? [];
  const name = kind === "timed" ? "Measured, over time" : "Measured";
  return { name, x: Float64Array.from(x, Math.abs), y, color: "text", style: "points" };
}

/**
 * @param {Context} context
 * @param {object} tool
 * @param {StepKind} tool.kind That of the curves which it draws.
 * @param {() => void} tool.onChoice
 */
export function measuredFriction(context, { kind, onChoice }) {
  const { units } = context;
  // Beside a file that is not read, the model's own curve still holds.
  const withhold = (/** @type {boolean} */ isUnread) => isUnread && forget();
  const opener = fileOpener(
    { ...context, withhold },
    {
      label: "Open measured friction",
      hint: "A PCS rig's file, or Excel or text with columns such as “SRR (%)”, “Mean speed (mm/s)” and “Friction”.",
      pasting: "columns",
      maxBytes: context.engine.maxRigBytes(),
      questions: [DECIMAL_MARK],
      async read({ name, bytes, options, call }) {
        const file = await call("readFriction", [bytes, options]);
        context.attach(KEY, { ...file, name });
        return file;
      },
    },
  );
  /** @type {HTMLSelectElement} */
  const menu = html("select", { onchange: onChoice });
  const choice = html("label", { class: "chooser" }, "Curve", menu);
  const [about, findings, actions] = [0, 1, 2].map(() => html("div", { class: "caption" }));
  /** @type {[OpenedFriction?, string?]} The file and the unit system of the menu. */
  let listed = [];

  function forget() {
    if (context.attachment(KEY)) context.attach(KEY, undefined);
  }

  /** @param {RigStep} step */
  function label(step) {
    const conditions = conditionsOf(step);
    const sliding = conditions.ratio && `SRR ${formatNumber(100 * conditions.ratio)}\u00a0%`;
    const parts = [KINDS[step.kind], describeConditions(units, conditions), sliding];
    return `${step.number}: ${parts.filter(Boolean).join(", ")}`;
  }

  /** @param {OpenedFriction} file */
  function list(file) {
    if (listed[0] === file && listed[1] === units.system()) return;
    const suited = file.steps.findIndex((step) => step.kind === kind);
    const index = listed[0] === file ? menu.selectedIndex : Math.max(0, suited);
    menu.replaceChildren(...file.steps.map((step) => html("option", {}, label(step))));
    menu.selectedIndex = index;
    listed = [file, units.system()];
  }

  /** @param {MeasuredCurve["conditions"]} conditions */
  function inputsOf({ speed, ratio, load, temperature }) {
    const warmth = temperature && units.write(temperature, "temperature", 4);
    /** @type {Contact} */
    const { u1, u2 } = context.request("contact");
    const mean = speed ?? (units.read(u1, "speed") + units.read(u2, "speed")) / 2;
    const speeds = surfaceSpeeds(mean, Number((ratio ?? SOME_SLIDING).toPrecision(3)));
    return {
      ...(load && { load: units.write(load, "force", 3) }),
      ...(warmth && { "oil-temperature": warmth, "fluid-temperature": warmth }),
      ...((speed || ratio) && speedInputs(units, speeds, speed ? 3 : 6)),
    };
  }

  return {
    element: card(
      "Your measurements",
      opener.element,
      choice,
      html("div", { class: "caption" }, about, actions, findings),
    ),
    /** For what the tool finds in the curve. */
    findings,

    /** @returns {MeasuredCurve | undefined} The chosen one, if a file is open. */
    show() {
      /** @type {OpenedFriction | undefined} */
      const file = context.attachment(KEY);
      choice.hidden = !file || file.steps.length < 2;
      for (const part of [about, findings, actions]) part.hidden = !file;
      if (!file) return undefined;
      list(file);
      const step = file.steps[menu.selectedIndex];
      const conditions = conditionsOf(step);
      const inputs = inputsOf(conditions);
      const differs = Object.entries(inputs).some(
        ([key, text]) => (context.value(key) ?? text) !== text,
      );
      const notes = noteTexts(file.codedNotes, units).join(" ");
      patch(
        about,
        aside(`“${file.name}”${choice.hidden ? `, curve ${label(step)}` : ""}. ${notes}`),
        file.rig && rigBodies(context, file.rig === "EHD" ? "glass" : "steel"),
        differs &&
          aside("The model's curves are for the form's conditions, which are not this test's."),
        Boolean(conditions.temperature && !sheetOf(context.request("contact"))) &&
          aside(
            `The form has one viscosity: type the oil's at this test's ${units.show(conditions.temperature, "temperature")}, or give the oil by its grade.`,
          ),
      );
      const adopt = button("Take its conditions", () => context.set(inputs));
      patch(
        actions,
        html("p", { class: "toolbar" }, differs && adopt, button("Close the file", forget)),
      );
      return { step, conditions };
    },
  };
}
