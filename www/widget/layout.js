// Where the parts of a tool stand. styles/layout.css arranges them by the widget's width.

import { html, patch } from "../ui/dom.js";

/** @import { Child } from "../ui/dom.js" */
/** @import { Results } from "./tool.js" */

export class Layout {
  notices = html("div", { class: "notices", role: "alert" });
  headline = html("div", { class: "headline" });
  problem = html("p", { class: "problem", role: "alert" });
  words = html("div", { class: "words" });
  element = html("div", { class: "tool" });
  #answer = html("div", { class: "answer" }, this.headline, this.problem);
  #stage = html("section", { class: "stage" });
  #notes = html(
    "button",
    { type: "button", class: "notes-switch", "aria-expanded": "false" },
    "Notes",
  );

  /**
   * @param {Results} results
   * @param {{ inputs: Child[], sliders: Node, warnings: Node }} parts
   */
  arrange({ stage, details }, { inputs, sliders, warnings }) {
    const { title, opener, controls = [], picture, status, caption = [] } = stage;
    const heading = html("div", { class: "toolbar" }, html("h2", {}, title), ...controls);
    this.#stage.append(
      ...(opener ? [opener] : []),
      heading,
      html("div", { class: "picture" }, ...picture),
      sliders,
      ...(status ? [status] : []),
      html("div", { class: "about" }, ...caption),
    );
    this.#notes.onclick = () =>
      this.#notes.setAttribute("aria-expanded", `${this.element.classList.toggle("expanded")}`);
    this.element.append(
      html("div", { class: "inputs" }, ...inputs),
      html(
        "div",
        { class: "results" },
        this.notices,
        this.#answer,
        this.#stage,
        this.#notes,
        html("div", { class: "summary" }, warnings, this.words),
        html("div", { class: "details" }, ...details),
      ),
    );
  }

  /** @param {Node} node */
  isOnStage(node) {
    return this.#stage.contains(node);
  }

  /** @param {number} count The compact form folds them away, and must still say that there are any. */
  countWarnings(count) {
    patch(
      this.#notes,
      count ? `Notes, with ${count} ${count === 1 ? "warning" : "warnings"}` : "Notes",
    );
    this.#notes.classList.toggle("warned", count > 0);
  }

  /** @param {boolean} isDragging The answer must then not pull a slider from under a finger. */
  holdAnswer(isDragging) {
    const { style } = this.#answer;
    style.height = isDragging ? style.height || getComputedStyle(this.#answer).height : "";
  }

  /** @param {boolean} isUnread */
  withhold(isUnread) {
    if (isUnread) this.headline.remove();
    else this.problem.before(this.headline);
    this.element.classList.toggle("unread", isUnread);
  }
}
