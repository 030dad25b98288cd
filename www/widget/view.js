// One tool on screen: its form, its results, and the updates between them.

import { explain, isInputError } from "../engine/errors.js";
import { html, patch } from "../ui/dom.js";
import { entered } from "../ui/form/carrying.js";
import { Form } from "../ui/form/form.js";
import { Handles } from "../ui/form/handles.js";
import { presetMenu } from "../ui/form/presets.js";
import { fieldAt } from "../ui/form/request.js";
import { tabs } from "../ui/form/tabs.js";
import { FieldValues } from "../ui/form/values.js";
import { Units } from "../ui/format.js";
import { warnings } from "../ui/parts.js";
import { makeContext } from "./context.js";
import { Layout } from "./layout.js";
import { describeInputs, shownAnswer } from "./results.js";
import { possibleSliders, slidFields } from "./sliders.js";
import { warningBox } from "./warnings.js";

/** @import { Engine } from "../engine/load.js" */
/** @import { Inputs } from "../state/inputs.js" */
/** @import { Presentation } from "./attributes.js" */
/** @import { Common } from "./results.js" */
/** @import { Context, Tool } from "./tool.js" */

/**
 * @typedef {object} Host The widget, as its view knows it.
 * @property {Engine} engine
 * @property {Inputs} inputs
 * @property {Node[]} actions Buttons to stand beside the unit switch. Only the app has any.
 * @property {AbortSignal} signal Ends the view's life.
 * @property {(tool: string) => void} open
 * @property {(results: Omit<Common, "tool"> | null) => void} announce
 */

const UNREAD = "There is no answer yet, since your file has not been read.";
/** While a slider is held, the frames belong to the picture, and the form follows this much later. */
const FORM_LAG_MS = 150;

export class ToolView {
  #host;
  #groups;
  #fields;
  #views;
  #form;
  #presets;
  #results;
  #made;
  #sources;
  #handles;
  #usualSliders;
  #layout = new Layout();
  element = this.#layout.element;
  #unitSwitch = tabs(
    "Units",
    [
      ["si", "SI"],
      ["us", "US"],
    ],
    (system) => this.#convert(system),
  );
  /** @type {Presentation} */
  #presentation = { locked: new Set(), hasDetails: true, isCompact: false, notices: [] };
  /** The numbers that the tool last published. */
  #numbers = {};
  #lastProblem = "";
  #isAnnouncing = false;
  #revision = 0;
  #lastTexts = "";
  #isConverting = false;
  #isFormDue = false;

  /**
   * @param {Tool} tool
   * @param {Host} host
   */
  constructor(tool, host) {
    const { engine, inputs, actions, signal } = (this.#host = host);
    const groups = (this.#groups = tool.groups(engine));
    this.#sources = tool.sources;
    this.#views = (typeof tool.views === "function" ? tool.views(engine) : tool.views) ?? [];
    this.#fields = groups.flatMap((group) => group.fields);
    this.values = new FieldValues(engine, inputs, [...this.#fields, ...this.#views]);
    this.#form = new Form(groups, this.values, engine);
    const presetFields = groups.flatMap((group) => (group.outlastsPresets ? [] : group.fields));
    this.#presets =
      tool.presets &&
      presetMenu(
        tool.presets,
        presetFields.filter((f) => !f.isKeeper),
        this.values,
      );
    const { sliders = [] } = tool;
    this.#usualSliders = () =>
      Array.isArray(sliders) ? sliders : sliders(this.values.value, engine);

    const [layout, units] = [this.#layout, new Units(engine, this.values.system)];
    const handles = (this.#handles = new Handles(this.values, units, () => this.#release()));
    const box = warningBox(units, (count) => layout.countWarnings(count));
    /** @type {Parameters<typeof makeContext>[2]} */
    const ofView = {
      units,
      headline: layout.headline,
      summary: layout.words,
      warn: box.warn,
      set: (changes, implied = {}) =>
        this.values.set(this.#unlocked(changes), this.#unlocked(implied)),
      carried: (key, choice) => this.#carried(key, choice),
      open: (id, changes, implied = {}) => {
        const own = this.values.own();
        const marked = Object.keys(this.#unlocked({ ...own.implied, ...implied }));
        inputs.set(this.#unlocked({ ...own.values, ...changes, ...implied }), marked);
        host.open(id);
      },
      isDragging: () => handles.isDragging,
      revision: () => this.#revision,
      fail: (error) => this.#fail(error),
      showStandIns: (standIns) => this.#form.showStandIns(standIns),
      withhold: (isUnread) => {
        layout.withhold(isUnread);
        this.#tellProblem();
      },
      publish: (numbers) => {
        this.#numbers = numbers;
        this.#announceSoon();
      },
    };
    const { context, made } = makeContext(host, this.values, ofView, () => this.#announceSoon());
    this.#made = made;
    this.#results = tool.create(context);

    this.#unitSwitch.element.hidden = this.#fields.length === 0;
    const toolbar = html("div", { class: "toolbar" }, this.#unitSwitch.element, ...actions);
    layout.arrange(this.#results, {
      inputs: [toolbar, this.#presets?.element, this.#form.element],
      sliders: handles.element,
      warnings: box.element,
    });
    this.element.classList.toggle("among-others", actions.length > 0);
    this.present(this.#presentation);
    inputs.addEventListener("change", () => this.update(), { signal });
  }

  /** @param {Presentation} presentation It takes full effect with the next update. */
  present(presentation) {
    const { shown, locked, sliders, hasDetails, isCompact, notices } = (this.#presentation =
      presentation);
    const hasForm = !isCompact && this.#fields.some(({ key }) => shown?.has(key) ?? true);
    this.element.classList.toggle("formless", !hasForm);
    this.element.classList.toggle("bare", !hasForm && this.#host.actions.length === 0);
    this.element.classList.toggle("brief", !hasDetails || isCompact);
    const hasPicture = hasDetails || isCompact || sliders || this.#results.stage.isAnswer;
    this.element.classList.toggle("pictureless", !hasPicture);
    this.element.classList.toggle("compact", isCompact);
    // An example would overwrite what the author has fixed.
    if (this.#presets) this.#presets.element.hidden = shown !== undefined || locked.size > 0;
    patch(this.#layout.notices, ...warnings(notices));
  }

  update() {
    this.#revise();
    this.#handles.refresh(slidFields(this.values, this.#usualSliders(), this.#presentation));
    this.#layout.holdAnswer(this.#handles.isDragging);
    if (this.#isHurried()) this.#refreshFormSoon();
    const invalid = !this.#isHurried() && this.#refreshForm();
    if (invalid) return this.#report(`${invalid.field.label}: ${invalid.error}`);
    try {
      this.#results.update();
      this.#report("");
    } catch (error) {
      this.#fail(error);
    }
  }

  redraw() {
    for (const chart of this.#made.charts) chart.redraw();
  }

  /** The charts of the main picture. */
  figures() {
    const staged = this.#made.charts.filter(({ element }) => this.#layout.isOnStage(element));
    return staged.flatMap(({ shown }) => shown ?? []);
  }

  sliders() {
    return possibleSliders(this.values, this.#usualSliders());
  }

  describeInputs() {
    return describeInputs(this.#groups, this.values, this.#form.standIns);
  }

  #release() {
    this.update();
    for (const chart of this.#made.charts) chart.sharpen();
  }

  #isHurried() {
    return this.#handles.isDragging && !this.#lastProblem;
  }

  #refreshFormSoon() {
    if (this.#isFormDue) return;
    this.#isFormDue = true;
    setTimeout(() => {
      this.#isFormDue = false;
      if (this.#isHurried()) this.#refreshForm();
    }, FORM_LAG_MS);
  }

  /** @returns The first invalid field. */
  #refreshForm() {
    this.#unitSwitch.show(this.values.system());
    this.#presets?.refresh();
    for (const [control, { key, when }] of this.#made.controls) {
      control.show(this.values.value(key));
      control.element.hidden =
        when?.(this.values.value) === false || this.#presentation.locked.has(key);
    }
    return this.#form.refresh(this.#presentation) ?? this.#invalidView();
  }

  #invalidView() {
    for (const field of this.values.active().filter((one) => this.#views.includes(one))) {
      const { error } = this.values.check(field);
      if (error) return { field, error };
    }
  }

  /** @type {Context["carried"]} */
  #carried(key, choice) {
    const field = this.values.field(key);
    const isNew = field && this.values.value(key) !== choice;
    return isNew ? entered(this.values, field, choice) : { values: {} };
  }

  /**
   * @template {string | undefined} T
   * @param {Record<string, T>} changes
   */
  #unlocked(changes) {
    const allowed = Object.entries(changes).filter(([key]) => !this.#presentation.locked.has(key));
    return Object.fromEntries(allowed);
  }

  /** @param {string} system */
  #convert(system) {
    this.#isConverting = true;
    this.values.switchTo(system === "us" ? "us" : "si");
    this.#isConverting = false;
  }

  #revise() {
    const typed = this.#fields.map(({ key }) => this.values.value(key));
    const texts = JSON.stringify([typed, this.#host.inputs.attachmentRevision]);
    if (texts !== this.#lastTexts && !this.#isConverting) this.#revision++;
    this.#lastTexts = texts;
  }

  /** @param {unknown} error */
  #fail(error) {
    const field = isInputError(error) ? fieldAt(this.values, error.field) : undefined;
    if (field) this.#form.blame(field, explain(error));
    if (!isInputError(error)) reportError(error);
    this.#report(field ? `${field.label}: ${explain(error)}` : explain(error));
  }

  /** @param {string} problem The results are stale while there is one. */
  #report(problem) {
    this.#lastProblem = problem;
    this.element.classList.toggle("stale", problem !== "");
    if (problem) for (const task of this.#made.tasks) task.cancel();
    this.#tellProblem();
  }

  #tellProblem() {
    const text = this.element.classList.contains("unread") ? UNREAD : this.#lastProblem;
    const { problem } = this.#layout;
    if (problem.textContent !== text) problem.textContent = text;
    this.#announceSoon();
  }

  /** Once for all that happens in one go, and after it, when the screen is whole. */
  async #announceSoon() {
    if (this.#isAnnouncing) return;
    this.#isAnnouncing = true;
    await Promise.resolve();
    this.#isAnnouncing = false;
    if (this.#host.signal.aborted) return;
    if (this.#layout.problem.textContent) return this.#host.announce(null);
    this.#host.announce({
      sources: this.#sources,
      ...this.#numbers,
      ...shownAnswer(this.element),
      inputs: this.describeInputs(),
      isFinal: !this.#handles.isDragging && !this.#made.tasks.some((task) => task.isRunning),
    });
  }
}
