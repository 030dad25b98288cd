// The closed form against the solver, for the same ridge at rest in the contact.

import { explain, isInputError } from "../../../engine/errors.js";
import { html, patch } from "../../../ui/dom.js";
import { formatDeviation } from "../../../ui/format.js";
import { noteTexts } from "../../../ui/notes.js";
import { aside, button, card } from "../../../ui/parts.js";
import { table } from "../../../ui/table.js";
import { isInContact, isSharp } from "./form.js";

/** @import { Task } from "../../../engine/task.js" */
/** @import { Asperity, Noted, RidgeCheck } from "../../../oilfilm.js" */
/** @import { Plot } from "../../../ui/chart/plot.js" */
/** @import { Units } from "../../../ui/format.js" */
/** @import { Context } from "../../../widget/tool.js" */

const WORDS = {
  offer:
    "The solver can hold this ridge still in your contact, on its inlet side, while the other surface slides past at twice the mean speed.",
  typed:
    "The solver needs a contact round the ridge. Take the film and pressure from the contact to check it.",
};

/**
 * @param {NonNullable<RidgeCheck["along"]>} along
 * @param {RidgeCheck} check
 * @returns {Plot}
 */
function ridgePlot({ x, film, pressure }, { closedForm, smooth }) {
  const ends = [x[0], x[x.length - 1]];
  const level = closedForm?.film ?? NaN;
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
 * @param {Units} units
 * @param {boolean} isPointed Its peak pressure is unbounded, so there is nothing to compare.
 */
function comparison(
  { closedForm, solved, smooth, slidingSpeed, error, codedNotes },
  units,
  isPointed,
) {
  const notes = noteTexts(codedNotes, units).map((text) => aside(text));
  if (!closedForm || !solved || !smooth) return notes;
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
      `Both are for the ridge at rest on the inlet side, with a Newtonian oil and ${units.show(slidingSpeed, "speed")} of sliding, twice the mean speed. The solved contact has ${units.show(smooth.film, "film")} and ${units.show(smooth.pressure, "pressure")} there. So they can differ from the answer above.${numerical}`,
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
    context.publish(context.engine.asperityFilm(present));
  });
  const element = card("Against the solver", words, chart.element, html("p", {}, start));
  let isWanted = false;
  /** @type {Asperity} */
  let present;

  function show() {
    const check = task.value;
    start.hidden = isWanted || !isInContact(value);
    element.classList.toggle("outdated", isWanted && !check);
    if (typeof check === "object") {
      patch(words, ...comparison(check, units, isSharp(present.shape)));
      return chart.show(check.along ? ridgePlot(check.along, check) : undefined);
    }
    const waiting = isWanted ? "Solving…" : WORDS.offer;
    patch(words, html("p", {}, check ?? (isInContact(value) ? waiting : WORDS.typed)));
    if (check || !isInContact(value)) chart.show(undefined);
  }

  function follow() {
    if (!isWanted || !isInContact(value) || context.isDragging()) task.clear();
    else
      task.follow(async ({ call, settle }) => {
        const { shape, amplitude, radius, slope, starved } = present;
        const position = -Math.abs(units.read(value("asperity-position"), "number"));
        const args = [request("contact"), { shape, amplitude, radius, slope, starved, position }];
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
    /** @param {Asperity} asperity */
    update(asperity) {
      present = asperity;
      follow();
    },
  };
}
