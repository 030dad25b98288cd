// Keeping cases: save, list, import and export, with a message for every outcome.

import { explain } from "../engine/errors.js";
import { findTool } from "../tools/index.js";
import { fill, html } from "../ui/dom.js";
import { download } from "../ui/download.js";
import { aside, button } from "../ui/parts.js";
import { readFile, writeCases } from "./format.js";
import { caseRow, nameForm } from "./list.js";
import { Shelf } from "./shelf.js";

/** @import { Case } from "./format.js" */
/** @import { Shelved } from "./shelf.js" */

/**
 * @typedef {object} Host
 * @property {() => Case} current The case on screen. Its name is empty if it has none.
 * @property {(name: string) => void} name Names the case on screen.
 * @property {(entry: Case) => void} open
 * @property {(cases: Case[]) => void} compare
 * @property {() => void} print
 */

const MAX_COMPARED = 6;
const NOT_STORED =
  "This browser's storage is full or blocked. Export the marked cases, or they are lost when the page closes.";

export class CaseManager {
  #host;
  #shelf = new Shelf(() => localStorage);
  /** @type {Set<string>} */
  #chosen = new Set();
  /** @type {Case[]} */
  #deleted = [];
  #naming = nameForm("Name the case on screen", "Save", (name) => this.#save(name));
  #status = html("div", { class: "status", role: "status", tabindex: -1 });
  #list = html("div");
  #undo = button("Undo delete", () => this.#restore());
  #exportButton = button("Export", () => this.#export());

  /** @param {Host} host */
  constructor(host) {
    this.#host = host;
    const picker = html("input", { type: "file", accept: ".json,application/json", hidden: true });
    picker.addEventListener("change", async () => {
      if (picker.files?.[0]) await this.#import(picker.files[0]);
      picker.value = "";
    });
    const { element, input } = this.#naming;
    const print = () => {
      host.name(input.value.trim());
      host.print();
    };
    element.append(button("Print report", print));
    const compare = button("Compare", () => this.#compare());
    const importButton = button("Import", () => picker.click());
    const buttons = html("div", { class: "buttons" }, compare, this.#exportButton, importButton);
    const foot = html("div", { class: "foot" }, this.#status, buttons, picker);
    buttons.append(this.#undo);
    this.element = html("div", {}, element, this.#list, foot);
    addEventListener("storage", () => this.#refresh());
    addEventListener("beforeunload", (event) => {
      if (this.#shelf.read().cases.some(({ isStored }) => !isStored)) event.preventDefault();
    });
  }

  show() {
    this.#naming.input.value = this.#host.current().name || this.#naming.input.value;
    this.#status.replaceChildren();
    this.#refresh();
  }

  /** @param {string} name */
  #save(name) {
    this.#attempt("Not saved.", () => {
      const saved = new Date().toISOString();
      const [added] = this.#shelf.add([{ ...this.#host.current(), name, saved }]);
      this.#host.name(added?.name ?? name.trim());
      return added ? `Added “${added.name}”.` : "This case is in the list already.";
    });
  }

  /** @param {File} file */
  async #import(file) {
    const failure = `Nothing was imported from “${file.name}”.`;
    const cases = await readFile(file).catch((error) => this.#complain(failure, error));
    if (!cases) return;
    this.#attempt(failure, () => {
      const added = this.#shelf.add(cases);
      const known = cases.length - added.length;
      const renamed = added.some(({ name }) => !cases.some((entry) => entry.name === name));
      return [
        `Imported ${count(added.length)}.`,
        known > 0 ? ` Already here: ${known}.` : "",
        renamed ? " Names in use were given a number." : "",
      ].join("");
    });
  }

  #export() {
    const cases = this.#chosen.size > 0 ? this.#chosenCases() : this.#shelf.read().cases;
    const title = cases.length === 1 ? `case ${cases[0].name}` : "cases";
    download(title, "json", new Blob([writeCases(cases)], { type: "application/json" }));
  }

  #compare() {
    const cases = this.#chosen.size > 0 ? this.#chosenCases() : this.#shelf.read().cases;
    if (cases.length >= 2 && cases.length <= MAX_COMPARED) this.#host.compare(cases.reverse());
    else this.#say("warning", `Tick 2 to ${MAX_COMPARED} saved cases to compare them.`);
  }

  #restore() {
    const entry = this.#deleted[this.#deleted.length - 1];
    this.#attempt("Not restored.", () => {
      const [added = entry] = this.#shelf.add([entry]);
      this.#deleted.pop();
      return `Restored “${added.name}”.`;
    });
    if (this.#undo.hidden) this.#status.focus();
  }

  /** @param {Shelved} entry */
  #row(entry) {
    return caseRow(entry, this.#chosen.has(entry.key), {
      choose: (isChosen) => {
        if (isChosen) this.#chosen.add(entry.key);
        else this.#chosen.delete(entry.key);
        this.#labelExport();
      },
      open: () =>
        this.#attempt("Not opened.", () => {
          this.#host.open({ ...entry, tool: findTool(entry.tool).id });
          return "";
        }),
      rename: (name) => {
        const isDone = this.#attempt("Not renamed.", () => {
          this.#shelf.rename(entry.key, name);
          return "Renamed.";
        });
        if (isDone) this.#status.focus();
      },
      remove: () => {
        this.#attempt("Not deleted.", () => {
          this.#deleted.push(this.#shelf.remove(entry));
          return `Deleted “${entry.name}”.`;
        });
        this.#undo.focus();
      },
    });
  }

  #refresh() {
    const { cases, unreadable } = this.#shelf.read();
    this.#chosen = new Set(cases.map(({ key }) => key).filter((key) => this.#chosen.has(key)));
    fill(
      this.#list,
      cases.some(({ isStored }) => !isStored) && html("p", { class: "problem" }, NOT_STORED),
      cases.length > 0 && html("ul", {}, ...cases.map((entry) => this.#row(entry))),
      ...unreadable.map(unreadableNotice),
      aside(
        cases.length === 0 && "No cases yet. ",
        "Cases stay in this browser only. Export them to keep a copy or to move them.",
      ),
    );
    this.#undo.hidden = this.#deleted.length === 0;
    this.#exportButton.disabled = cases.length === 0;
    this.#labelExport();
  }

  #labelExport() {
    this.#exportButton.textContent = `Export ${this.#chosen.size || "all"}`;
  }

  #chosenCases() {
    return this.#shelf.read().cases.filter(({ key }) => this.#chosen.has(key));
  }

  /**
   * A failure leaves the list as it is, with whatever was typed into it.
   * @param {string} failure
   * @param {() => string} change Returns what to tell the user.
   */
  #attempt(failure, change) {
    try {
      this.#say("", change());
      this.#refresh();
      return true;
    } catch (error) {
      this.#complain(failure, error);
      return false;
    }
  }

  /**
   * @param {string} failure
   * @param {unknown} error
   */
  #complain(failure, error) {
    this.#say("problem", `${failure} ${explain(error)}`);
  }

  /**
   * @param {string} tone
   * @param {string} text
   */
  #say(tone, text) {
    fill(this.#status, text && html("p", { class: tone }, text));
  }
}

/** @param {number} number */
function count(number) {
  return number === 1 ? "1 case" : `${number} cases`;
}

/** @param {{ text: string, problem: string }} entry */
function unreadableNotice({ text, problem }) {
  return html(
    "p",
    { class: "warning" },
    `A stored case cannot be read, and is left untouched. ${problem} `,
    button("Download it", () => download("unreadable case", "json", new Blob([text]))),
  );
}
