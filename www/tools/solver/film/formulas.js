// Every formula beside the answer: as dots, and a tap away as a table with range flags.

import { html, patch } from "../../../ui/dom.js";
import { formatDeviation, formatNumber, inUnit, withUnit } from "../../../ui/format.js";
import { noteTexts } from "../../../ui/notes.js";
import { aside, badge, fold } from "../../../ui/parts.js";
import { table } from "../../../ui/table.js";
import { dotPlot } from "./dots.js";

/** @import { Film, ModelFilm, Noted } from "../../../oilfilm.js" */
/** @import { Context } from "../../../widget/tool.js" */

/** @param {ModelFilm} model */
function flag({ central, minimum, inRange, inRegime }) {
  if (central === null && minimum === null) return badge("does not apply", "plain");
  if (!inRegime) return badge("other regime", "bad");
  if (inRange === null) return badge("no stated range", "plain");
  return inRange ? badge("in range", "good") : badge("out of range", "warn");
}

/** @param {Context} context */
export function formulaComparison({ units, chart }) {
  const [dots, caption, notes] = [chart(), aside(), html("dl", { class: "notes" })];
  const [own, foreign] = [html("div"), html("div")];
  const others = fold("Formulas for other regimes", foreign);
  return {
    element: html(
      "div",
      {},
      dots.element,
      caption,
      fold("As a table", own, others, fold("Notes on each formula", notes)),
    ),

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
        const deviation = isChosen
          ? "★ used"
          : formatDeviation(value, (solved ?? film.ideal)[which]);
        return html(
          "span",
          { class: "compared" },
          formatNumber(inUnit(value, unit)),
          html("small", {}, deviation),
        );
      };
      /** @type {(models: ModelFilm[], label: string) => HTMLElement} */
      const tableOf = (models, label) =>
        table(
          label,
          ["Formula", withUnit("Minimum", unit), withUnit("Central", unit)],
          models.map((model) => [
            html("span", { class: "flagged" }, model.name, flag(model)),
            cell(model, "minimum"),
            cell(model, "central"),
          ]),
        );
      const [suited, unsuited] = [true, false].map((wanted) =>
        film.models.filter(({ inRegime }) => inRegime === wanted),
      );
      const span = (/** @type {[number, number]} */ ends) =>
        units.range(ends, "film", film.minimum);
      const plot = dotPlot(film, solved);
      dots.show(plot);
      patch(
        caption,
        film.minimumSpread &&
          film.centralSpread &&
          `The formulas for this regime give a minimum film of ${span(film.minimumSpread)}, and a central film of ${span(film.centralSpread)}. `,
        isReal && "All are for the ideal oil. ",
        plot?.rows?.some((name) => name.endsWith("*")) && "* Outside its fitted range.",
      );
      patch(
        own,
        tableOf(suited, "Film by every formula"),
        aside(`Percentages compare each with the ${solved ? "solver's" : "starred"} film.`),
      );
      patch(foreign, tableOf(unsuited, "Film by the formulas for other regimes"));
      others.hidden = unsuited.length === 0;
      const entries = film.models.flatMap(({ name }, at) => {
        const own = film.partNotes[`models[${at}]`];
        return own ? [html("dt", {}, name), html("dd", {}, noteTexts(own, units).join(" "))] : [];
      });
      patch(notes, ...entries);
    },
  };
}
