// The closed form against the solver, for the same ridge in the contact.

import { explain, isInputError } from "../../../engine/errors.js";
import { html, patch } from "../../../ui/dom.js";
import { formatDeviation } from "../../../ui/format.js";
import { noteTexts } from "../../../ui/notes.js";
import { aside, button, card } from "../../../ui/parts.js";
import { table } from "../../../ui/table.js";
import { realOil } from "../../physics/contact/real-oil.js";
import { isInContact, isSharp } from "./form.js";

/** @import { Task } from "../../../engine/task.js" */
/** @import { Asperity, AsperityFilm, Noted, RidgeCheck } from "../../../oilfilm.js" */
/** @import { Plot } from "../../../ui/chart/plot.js" */
/** @import { Units } from "../../../ui/format.js" */
/** @import { Context } from "../../../widget/tool.js" */

const WORDS = {
  offer:
    "The solver can take this ridge through your contact, at this sliding speed and in this oil, and read the film under it on the inlet side.",
  typed:
    "The solver needs a contact round the ridge. Take the film and pressure from the contact to check it.",
};

/**
 * @param {NonNullable<RidgeCheck["along"]>} along
 * @param {RidgeCheck} check
 * @param {number} level The closed form's film.
 * @returns {Plot}
 */
function ridgePlot({ x, film, pressure }, { smooth }, level) {
  const ends = [x[0], x[x.length - 1]];
  return {
    title: "The solved ridge",
    x: { name: "Along the motion, x", measure: "size", min: ends[0], max: ends[1] },
    y: { name: "Film", measure: "film", min: 0, max: 2.5 * (smooth?.film ?? level) },
    second: { name: "Pressure", measure: "pressure", min: 0 },
    series: [
      { name: "Solved film", x, y: film, color: 0, style: "bold" },
      { name: "Closed form", x: ends, y: [level, level], color: 2, style: "dashed" },
      { name: "Solved pressure", x, y: pressure, color: 5, isOnSecond: true },
    ],
  };
}

/**
 * @param {Noted<RidgeCheck>} check
 * @param {AsperityFilm} closedForm The answer on screen.
 * @param {Units} units
 * @param {boolean} isPointed Its peak pressure is unbounded, so there is nothing to compare.
 */
function comparison(
  { solved, smooth, slidingSpeed, error, codedNotes },
  closedForm,
  units,
  isPointed,
) {
  const notes = noteTexts(codedNotes, units).map((text) => aside(text));
  if (!solved || !smooth) return notes;
  /** @type {(name: string, measure: "film" | "pressure", own: number, right: number) => string[]} */
  const row = (name, measure, own, right) => [
    name,
    units.show(own, measure),
    units.show(right, measure),
    formatDeviation(own, right),
  ];
  const rows = [
    row("Film", "film", closedForm.film, solved.film),
    row("Pressure", "pressure", closedForm.totalPressure, solved.pressure),
  ];
  const numerical =
    error === null
      ? ""
      : ` The solved film's numerical error is about ${Math.ceil(100 * error)}\u00a0%.`;
  return [
    table(
      "Under the tip of the ridge",
      ["Under the tip", "Closed form", "Solver", "Off by"],
      rows.slice(0, isPointed ? 1 : 2),
    ),
    aside(
      `Both are for ${units.show(slidingSpeed, "speed")} of sliding. Without the ridge, the solved contact has ${units.show(smooth.film, "film")} and ${units.show(smooth.pressure, "pressure")} there. The closed form's oil does not thin under the tip; the solver's is the form's real oil.${numerical}`,
    ),
    ...notes,
  ];
}

/** @param {Context} context */
export function ridgeCheck(context) {
  const { units, value, request } = context;
  const [chart, words] = [context.chart(), html("div", { role: "status" })];
  /** @type {Task<Noted<RidgeCheck> | string>} The check, or why it is refused. */
  const task = context.task({ onChange: show });
  const start = button("Check with the solver", () => {
    isWanted = true;
    follow();
    context.publish(answer);
  });
  const element = card("Against the solver", words, chart.element, html("p", {}, start));
  let isWanted = false;
  /** @type {Asperity} */
  let present;
  /** @type {AsperityFilm} */
  let answer;

  function show() {
    const check = task.value;
    start.hidden = isWanted || !isInContact(value);
    element.classList.toggle("outdated", isWanted && !check);
    if (typeof check === "object") {
      patch(words, ...comparison(check, answer, units, isSharp(present.shape)));
      return chart.show(check.along ? ridgePlot(check.along, check, answer.film) : undefined);
    }
    const waiting = isWanted ? "Solving…" : WORDS.offer;
    patch(words, html("p", {}, check ?? (isInContact(value) ? waiting : WORDS.typed)));
    if (check || !isInContact(value)) chart.show(undefined);
  }

  function follow() {
    if (!isWanted || !isInContact(value) || context.isDragging()) task.clear();
    else
      task.follow(async ({ call, settle }) => {
        const { shape, amplitude, radius, slope, starved, slidingSpeed } = present;
        const position = -Math.abs(units.read(value("asperity-position"), "number"));
        const ridge = { shape, amplitude, radius, slope, starved, position, slidingSpeed };
        const args = [request("contact"), { ...ridge, ...realOil(context) }];
        await settle();
        return call("checkRidge", args).catch((error) => {
          if (!isInputError(error)) throw error;
          return `Not checked. ${explain(error)}`;
        });
      });
    show();
  }

  return {
    card: element,
    /**
     * @param {Asperity} asperity
     * @param {AsperityFilm} result
     */
    update(asperity, result) {
      [present, answer] = [asperity, result];
      follow();
    },
  };
}
