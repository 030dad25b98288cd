// Every formula side by side, with its deviation from the answer and its range flag.

import { html, patch } from "../../../ui/dom.js";
import { formatDeviation, formatNumber, inUnit, withUnit } from "../../../ui/format.js";
import { noteTexts } from "../../../ui/notes.js";
import { aside, badge, fold } from "../../../ui/parts.js";
import { table } from "../../../ui/table.js";

/** @import { Film, ModelFilm, Noted } from "../../../oilfilm.js" */
/** @import { Units } from "../../../ui/format.js" */

/** @param {ModelFilm} model */
function flag({ central, minimum, inRange, inRegime }) {
  if (central === null && minimum === null) return badge("does not apply", "plain");
  if (!inRegime) return badge("other regime", "bad");
  if (inRange === null) return badge("no stated range", "plain");
  return inRange ? badge("in range", "good") : badge("out of range", "warn");
}

/** @param {Units} units */
export function formulaTable(units) {
  const [body, notes] = [html("div"), html("dl", { class: "notes" })];
  return {
    element: html("div", {}, body, fold("Notes on each formula", notes)),

    /**
     * @param {Noted<Film>} film
     * @param {{ central: number, minimum: number }} [solved] The solver's films, for the ideal oil.
     * @param {boolean} [isReal] Whether the headline is that of a real oil.
     */
    show(film, solved, isReal) {
      const unit = units.unitFor("film", film.minimum);

      /**
       * @param {ModelFilm} model
       * @param {"central" | "minimum"} which
       */
      const cell = (model, which) => {
        const value = model[which];
        if (value === null) return formatNumber(value);
        const isChosen = !solved && film.recommendation[`${which}Model`] === model.id;
        const deviation = isChosen ? "★ used" : formatDeviation(value, (solved ?? film)[which]);
        return html(
          "span",
          { class: "compared" },
          formatNumber(inUnit(value, unit)),
          html("small", {}, deviation),
        );
      };
      const rows = film.models.map((model) => [
        html("span", { class: "flagged" }, model.name, flag(model)),
        cell(model, "minimum"),
        cell(model, "central"),
      ]);
      const span = (/** @type {[number, number]} */ ends) =>
        units.range(ends, "film", film.minimum);
      patch(
        body,
        table(
          "Film by every formula",
          ["Formula", withUnit("Minimum", unit), withUnit("Central", unit)],
          rows,
        ),
        aside(
          film.minimumSpread &&
            film.centralSpread &&
            `The formulas for this regime give a minimum film of ${span(film.minimumSpread)}, and a central film of ${span(film.centralSpread)}. `,
          `Percentages compare each with the ${solved ? "solver's" : "starred"} film.`,
          isReal && " All are for the ideal oil.",
        ),
      );
      const entries = film.models.flatMap(({ name }, at) => {
        const own = film.partNotes[`models[${at}]`];
        return own ? [html("dt", {}, name), html("dd", {}, noteTexts(own, units).join(" "))] : [];
      });
      patch(notes, ...entries);
    },
  };
}
