// One tool on screen: its form, its results, and the updates between them.

import { explain, isCancellation, isInputError } from "../engine/errors.js";
import { Job } from "../engine/job.js";
import { ChartView } from "../ui/chart/chart.js";
import { html } from "../ui/dom.js";
import { Form } from "../ui/form/form.js";
import { presetMenu } from "../ui/form/presets.js";
import { slider } from "../ui/form/slider.js";
import { menu, tabs } from "../ui/form/tabs.js";
import { FieldValues } from "../ui/form/values.js";
import { Units } from "../ui/format.js";

/** @import { Engine } from "../engine/load.js" */
/** @import { Inputs } from "../state/inputs.js" */
/** @import { Field } from "../ui/form/spec.js" */
/** @import { Context, Tool } from "./tool.js" */

const PERCENT = { min: 0, max: 100, step: 1 };

export class ToolView {
  #form;
  #results;
  #headline = html("div", { class: "headline" });
  #summary = html("div", { class: "summary" });
  #problem = html("p", { class: "problem", role: "alert" });
  /** @type {(() => void)[]} Small controls that mirror the inputs. */
  #mirrors = [];
  /** @type {ChartView[]} */
  #charts = [];
  /** @type {Job[]} */
  #jobs = [];
  #fields;
  #revision = 0;
  #lastTexts = "";
  #isConverting = false;

  /**
   * @param {Tool} tool
   * @param {Engine} engine
   * @param {Inputs} inputs
   * @param {Node[]} actions Buttons to stand beside the unit switch.
   * @param {AbortSignal} signal Ends the view's life.
   */
  constructor(tool, engine, inputs, actions, signal) {
    const groups = tool.groups(engine);
    const views = typeof tool.views === "function" ? tool.views(engine) : tool.views;
    const fields = (this.#fields = groups.flatMap((group) => group.fields));
    this.values = new FieldValues(engine, inputs, [...fields, ...(views ?? [])]);
    this.#form = new Form(groups, this.values, inputs, engine);
    this.#results = tool.create(this.#context(engine, inputs, signal));

    const presetFields = groups.flatMap((group) => (group.outlastsPresets ? [] : group.fields));
    const presets = tool.presets && presetMenu(tool.presets, presetFields, this.values, inputs);
    if (presets) this.#mirrors.push(presets.refresh);
    const toolbar = html("div", { class: "toolbar" }, this.#unitSwitch(), ...actions);
    this.element = html(
      "div",
      { class: fields.length > 0 ? "tool" : "tool reading" },
      html("div", { class: "inputs" }, toolbar, presets?.element, this.#form.element),
      html(
        "div",
        { class: "results" },
        html("div", { class: "answer" }, this.#headline, this.#problem),
        this.#summary,
        html("div", { class: "details" }, ...this.#results.details),
      ),
    );

    inputs.addEventListener("change", () => this.update(), { signal });
    signal.addEventListener("abort", () => this.#jobs.forEach((job) => job.close()));
    const darkness = matchMedia("(prefers-color-scheme: dark)");
    darkness.addEventListener("change", () => this.redraw(), { signal });
  }

  update() {
    this.#revise();
    for (const mirror of this.#mirrors) mirror();
    const invalid = this.#form.refresh();
    if (invalid) return this.#report(`${invalid.field.label}: ${invalid.error}`);
    try {
      this.#results.update();
      this.#report("");
    } catch (error) {
      this.#fail(error);
    }
  }

  redraw() {
    for (const chart of this.#charts) chart.redraw();
  }

  #revise() {
    const texts = JSON.stringify(this.#fields.map(({ key }) => this.values.value(key)));
    if (texts !== this.#lastTexts && !this.#isConverting) this.#revision++;
    this.#lastTexts = texts;
  }

  /** @param {unknown} error */
  #fail(error) {
    if (isCancellation(error)) return;
    const field = isInputError(error) ? this.values.fieldAt(error.field) : undefined;
    if (field) this.#form.blame(field, explain(error));
    if (!isInputError(error)) reportError(error);
    this.#report(field ? `${field.label}: ${explain(error)}` : explain(error));
  }

  /** @param {string} problem The results are stale while there is one. */
  #report(problem) {
    if (this.#problem.textContent !== problem) this.#problem.textContent = problem;
    this.element.classList.toggle("stale", problem !== "");
    if (problem) for (const job of this.#jobs) job.cancel();
  }

  #unitSwitch() {
    const control = tabs(
      "Units",
      [
        ["si", "SI"],
        ["us", "US"],
      ],
      (system) => {
        this.#isConverting = true;
        this.values.switchTo(system === "us" ? "us" : "si");
        this.#isConverting = false;
      },
    );
    this.#mirrors.push(() => control.show(this.values.system()));
    return control.element;
  }

  /**
   * @param {Engine} engine
   * @param {Inputs} inputs
   * @param {AbortSignal} signal
   * @returns {Context}
   */
  #context(engine, inputs, signal) {
    const { value, request, system } = this.values;
    const units = new Units(engine, system);
    return {
      engine,
      units,
      value,
      request,
      headline: this.#headline,
      summary: this.#summary,
      set: (changes) => inputs.set(changes),
      signal,
      revision: () => this.#revision,
      fail: (error) => this.#fail(error),
      job: () => {
        const job = new Job(engine);
        if (signal.aborted) job.close();
        this.#jobs.push(job);
        return job;
      },
      chart: () => {
        const chart = new ChartView(engine, units, signal);
        this.#charts.push(chart);
        return chart;
      },
      tabs: (view) => this.#viewControl(tabs, view, view.options ?? [], inputs),
      menu: (view) => this.#viewControl(menu, view, view.options ?? [], inputs),
      slider: (view) => this.#viewControl(slider, view, view.range ?? PERCENT, inputs),
      open: (tool, changes) => {
        inputs.set(changes);
        this.element.dispatchEvent(new CustomEvent("open-tool", { detail: tool }));
      },
    };
  }

  /**
   * @template T
   * @param {(label: string, choices: T, report: (text: string) => void) => ReturnType<typeof tabs>} make
   * @param {Field} view
   * @param {T} choices
   * @param {Inputs} inputs
   */
  #viewControl(make, { key, label, when }, choices, inputs) {
    const control = make(label, choices, (choice) => inputs.set({ [key]: choice }));
    this.#mirrors.push(() => {
      control.show(this.values.value(key));
      control.element.hidden = when?.(this.values.value) === false;
    });
    return control.element;
  }
}
