// <oilfilm-widget>: any tool, in a shadow root.

import { explain } from "../engine/errors.js";
import { loadEngine } from "../engine/load.js";
import { Inputs } from "../state/inputs.js";
import { findTool } from "../tools/index.js";
import { fill, html } from "../ui/dom.js";
import { loadStyles } from "./styles.js";
import { ToolView } from "./view.js";

export class OilfilmWidget extends HTMLElement {
  static observedAttributes = ["tool"];

  inputs = new Inputs();
  /** @type {Node[]} Buttons to stand beside the unit switch. */
  actions = [];
  /** What happens when a tool sends the user to another. The app also updates its link. */
  openTool = (/** @type {string} */ id) => this.setAttribute("tool", id);
  #root = this.attachShadow({ mode: "open" });
  /** @type {AbortController | undefined} */
  #life;
  /** @type {ToolView | undefined} */
  #view;

  /** The text of every input in use. */
  get values() {
    return this.#view?.values.snapshot() ?? this.inputs.all();
  }

  connectedCallback() {
    this.#start();
  }

  disconnectedCallback() {
    this.#stop();
  }

  attributeChangedCallback() {
    if (this.#life) this.#start();
  }

  async #start() {
    this.#stop();
    const { signal } = (this.#life = new AbortController());
    try {
      const entry = findTool(this.getAttribute("tool") ?? "film");
      const [tool, engine, sheets] = await Promise.all([
        entry.load(),
        loadEngine(entry),
        loadStyles(),
      ]);
      if (signal.aborted) return;
      this.#root.adoptedStyleSheets = sheets;
      this.#view = new ToolView(tool.default, engine, this.inputs, this.actions, signal);
      this.#view.element.addEventListener("open-tool", (event) =>
        this.openTool(/** @type {CustomEvent<string>} */ (event).detail),
      );
      fill(this.#root, html("div", { class: "widget" }, this.#view.element));
      this.#view.update();
    } catch (error) {
      if (signal.aborted) return;
      fill(this.#root, html("p", { role: "alert" }, `Oilfilm could not start. ${explain(error)}`));
    }
  }

  #stop() {
    this.#life?.abort();
    this.#life = this.#view = undefined;
  }
}

customElements.define("oilfilm-widget", OilfilmWidget);
