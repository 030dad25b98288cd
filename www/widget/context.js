// What a tool is given to work with, and the charts, tasks and controls that it made from it.

import { poolOf } from "../engine/pool.js";
import { Task } from "../engine/task.js";
import { ChartView } from "../ui/chart/chart.js";
import { outdatedBy } from "../ui/form/carrying.js";
import { slider } from "../ui/form/slider.js";
import { menu, tabs } from "../ui/form/tabs.js";

/** @import { Field } from "../ui/form/spec.js" */
/** @import { FieldValues } from "../ui/form/values.js" */
/** @import { Context } from "./tool.js" */
/** @import { Host } from "./view.js" */

const PERCENT = { min: 0, max: 100, step: 1 };

/**
 * @param {Host} host
 * @param {FieldValues} values
 * @param {Pick<Context, "units" | "headline" | "summary" | "warn" | "set" | "carried" | "open" | "isDragging" | "revision" | "fail" | "showStandIns" | "withhold" | "publish">} ofView
 * @param {() => void} announce Tells the page the answer, which is final once the last task has ended.
 */
export function makeContext({ engine, inputs, signal }, values, ofView, announce) {
  const pool = poolOf(engine);
  // After the tasks have ended.
  signal.addEventListener("abort", () => queueMicrotask(() => pool.trim()));
  const made = {
    tasks: /** @type {Task<any>[]} */ ([]),
    charts: /** @type {ChartView[]} */ ([]),
    controls: /** @type {Map<ReturnType<typeof tabs>, Field>} */ (new Map()),
  };

  /**
   * @template T
   * @param {(label: string, choices: T, report: (text: string) => void) => ReturnType<typeof tabs>} make
   * @param {Field} view
   * @param {T} choices
   */
  function viewControl(make, view, choices) {
    const control = make(view.label, choices, (choice) => ofView.set({ [view.key]: choice }));
    made.controls.set(control, view);
    return control.element;
  }

  /** @type {Context} */
  const context = {
    ...ofView,
    engine,
    signal,
    value: values.value,
    request: values.request,
    retyped: (key) => values.assuming(outdatedBy(values, key)),
    attach: (key, data) => inputs.attach(key, data),
    attachment: /** @type {Context["attachment"]} */ ((key) => inputs.attachment(key)),
    task({ outlastsProblems = false, ...listeners }) {
      /** @type {Task<any>} */
      const task = new Task(pool, signal, ofView.revision, {
        onError: ofView.fail,
        ...listeners,
        onChange() {
          listeners.onChange?.();
          if (!task.isRunning) announce();
        },
      });
      if (!outlastsProblems) made.tasks.push(task);
      return task;
    },
    chart() {
      const chart = new ChartView(engine, ofView.units, signal, ofView.isDragging);
      made.charts.push(chart);
      return chart;
    },
    tabs: (view) => viewControl(tabs, view, view.options ?? []),
    menu: (view) => viewControl(menu, view, view.options ?? []),
    slider: (view) => viewControl(slider, view, view.range ?? PERCENT),
  };
  return { context, made };
}
