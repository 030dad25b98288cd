// <oilfilm-widget>: any tool, in a shadow root. docs/reference/embedding.md is its reference.

import { explain } from "../engine/errors.js";
import { loadEngine, wantEngine } from "../engine/load.js";
import { Inputs } from "../state/inputs.js";
import { findTool } from "../tools/index.js";
import { fill, html } from "../ui/dom.js";
import { button } from "../ui/parts.js";
import { choiceOf, isOurs, readAttributes } from "./attributes.js";
import { loadStyles } from "./styles.js";
import { TOO_OLD, bareMessage, isSupported } from "./support.js";
import { ToolView } from "./view.js";

/** @import { Values } from "../state/inputs.js" */
/** @import { WidgetResults } from "./results.js" */

const DARKNESS = matchMedia("(prefers-color-scheme: dark)");

export class OilfilmWidget extends HTMLElement {
  static observedAttributes = ["tool"];

  inputs = new Inputs();
  /** @type {Node[]} Buttons to stand beside the unit switch. */
  actions = [];
  /** What happens when a tool sends the user to another. The app changes its link instead. */
  openTool = (/** @type {string} */ id) => {
    this.#start(id);
  };

  #root = this.attachShadow({ mode: "open" });
  /** @type {AbortController | undefined} Ends the present view, or the wait for one. */
  #life;
  /** @type {ToolView | undefined} */
  #view;
  /** @type {WidgetResults | null} */
  #results = null;
  /** @type {Values} What the attributes last set. */
  #applied = {};

  /** The answer, or null while there is none. The event "results" announces each change. */
  get results() {
    return this.#results;
  }

  /** The text of every input in use, and of any that another tool has set. */
  get values() {
    return this.#view?.values.snapshot() ?? this.inputs.all();
  }

  /** The text of the present tool's inputs and views alone. */
  get valuesInUse() {
    return this.#view?.values.inUse() ?? {};
  }

  /** The form's inputs that apply now, with their labels. */
  get inputsInUse() {
    return this.#view?.describeInputs() ?? [];
  }

  /** The quantities that could have a slider now. */
  get possibleSliders() {
    return this.#view?.sliders() ?? [];
  }

  /** The charts of the main picture, for a report. */
  get figures() {
    return this.#view?.figures() ?? [];
  }

  /** Draws the charts again, for a host that has changed the colours. */
  redraw() {
    this.#view?.redraw();
  }

  connectedCallback() {
    this.#start();
  }

  disconnectedCallback() {
    this.#stop();
    fill(this.#root);
  }

  attributeChangedCallback() {
    if (this.#life) this.#start();
  }

  /** @param {string} [visited] A tool to show in place of the author's, with a way back. */
  async #start(visited) {
    this.#stop();
    const { signal } = (this.#life = new AbortController());
    try {
      if (!isSupported()) throw new Error(TOO_OLD);
      const entry = findTool(visited ?? this.getAttribute("tool") ?? "film");
      wantEngine(entry);
      if (!this.#root.querySelector(".widget")) {
        fill(this.#root, bareMessage("Loading Oilfilm…", "status"));
        await this.#sighting(signal);
      }
      const [tool, engine, sheets] = await Promise.all([
        entry.load(),
        loadEngine(entry),
        loadStyles(),
      ]);
      if (signal.aborted) return;
      const view = (this.#view = new ToolView(tool.default, {
        engine,
        signal,
        inputs: this.inputs,
        actions: this.actions,
        open: (id) => this.openTool(id),
        announce: (results) => this.#announce(results && { ...results, tool: entry.id }),
      }));
      const back =
        visited &&
        html(
          "div",
          { class: "back" },
          button("← Back", () => this.#start()),
        );
      fill(this.#root, html("div", { class: "widget" }, back, view.element));
      this.#followTheme(sheets, signal);
      if (visited) view.update();
      else this.#followAttributes(entry.id, view, signal);
    } catch (error) {
      if (signal.aborted) return;
      fill(
        this.#root,
        bareMessage(`Oilfilm could not start. ${explain(error)}`, "alert"),
        html("slot"),
      );
    }
  }

  #stop() {
    this.#life?.abort();
    this.#life = this.#view = undefined;
    this.#announce(null);
  }

  /** @param {WidgetResults | null} detail */
  #announce(detail) {
    if (detail === this.#results) return;
    this.#results = detail;
    this.dispatchEvent(new CustomEvent("results", { detail, bubbles: true, composed: true }));
  }

  /**
   * Resolves when the widget is in sight or nearly so.
   * @param {AbortSignal} signal
   */
  async #sighting(signal) {
    if (this.hasAttribute("eager")) return;
    await new Promise((resolve) => {
      const observer = new IntersectionObserver(
        (entries) =>
          entries.some((entry) => entry.isIntersecting) && resolve(observer.disconnect()),
        { rootMargin: "200px" },
      );
      observer.observe(this);
      signal.addEventListener("abort", () => observer.disconnect());
    });
  }

  /**
   * @param {AbortSignal} signal
   * @param {(names: string[]) => void} onChange
   */
  #watchAttributes(signal, onChange) {
    const observer = new MutationObserver((records) =>
      onChange(records.map((record) => record.attributeName ?? "")),
    );
    observer.observe(this, { attributes: true });
    signal.addEventListener("abort", () => observer.disconnect());
  }

  /**
   * @param {{ light: CSSStyleSheet[], dark: CSSStyleSheet[] }} sheets
   * @param {AbortSignal} signal
   */
  #followTheme(sheets, signal) {
    const apply = () => {
      const theme = choiceOf(this, "theme");
      const isDark = theme === "dark" || (theme !== "light" && DARKNESS.matches);
      this.#root.adoptedStyleSheets = isDark ? sheets.dark : sheets.light;
      this.redraw();
    };
    apply();
    DARKNESS.addEventListener("change", apply, { signal });
    this.#watchAttributes(signal, (names) => {
      if (["theme", "class", "style"].some((name) => names.includes(name))) apply();
    });
  }

  /**
   * @param {string} tool
   * @param {ToolView} view
   * @param {AbortSignal} signal
   */
  #followAttributes(tool, view, signal) {
    /** @param {string[]} touched What the reader typed stays, unless its own attribute is set. */
    const apply = (touched) => {
      const { values, presentation } = readAttributes(this, tool, view.values.fields());
      const changed = Object.keys({ ...this.#applied, ...values }).filter(
        (key) => values[key] !== this.#applied[key] || touched.includes(key),
      );
      this.#applied = values;
      view.present(presentation);
      if (changed.length === 0) view.update();
      else view.values.set(Object.fromEntries(changed.map((key) => [key, values[key]])));
    };
    apply([]);
    this.#watchAttributes(signal, (names) => names.some(isOurs) && apply(names));
  }
}

if (!customElements.get("oilfilm-widget")) customElements.define("oilfilm-widget", OilfilmWidget);
