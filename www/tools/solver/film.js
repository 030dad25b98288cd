// How thick is the film? The answer, every formula, and what lies behind them.

import { html, patch } from "../../ui/dom.js";
import { card } from "../../ui/parts.js";
import { contactGroups } from "../physics/contact/groups.js";
import { CONTACT_PRESETS } from "../physics/contact/presets.js";
import { answerView } from "./film/answer.js";
import { CORRECTION_GROUP, correctionsCard } from "./film/corrections.js";
import { formulaTable } from "./film/formulas.js";
import { INSIDE_VIEW, WAVELENGTH_VIEW, insideCard } from "./film/inside.js";
import { groupFacts, hertzFacts } from "./film/numbers.js";
import { filmResults } from "./film/results.js";
import { SOLVER_GROUP, backgroundSolver, solvedFilms } from "./film/solving.js";
import { SWEEP_VIEWS, sweepPlot } from "./film/sweep.js";
import { PAPERS } from "../papers.js";

/** @import { Contact, CorrectionOptions } from "../../oilfilm.js" */
/** @import { Tool } from "../../widget/tool.js" */

/** @type {Tool} */
export default {
  groups: (engine) => [...contactGroups(engine), CORRECTION_GROUP, SOLVER_GROUP],
  views: [INSIDE_VIEW, WAVELENGTH_VIEW, ...SWEEP_VIEWS],
  presets: CONTACT_PRESETS,
  sources: [PAPERS.wheeler, PAPERS.sperka],
  create(context) {
    const { engine, units } = context;
    const showAnswer = answerView(context);
    const formulas = formulaTable(units);
    const chart = context.chart();
    const [hertzBox, groupsBox] = [html("div"), html("div")];
    const citations = new Map(engine.models().map(({ id, citation }) => [id, `${citation}.`]));
    const corrections = correctionsCard(context);
    const inside = insideCard(context);
    const solver = backgroundSolver(context, show);

    function show() {
      /** @type {Contact} */
      const contact = context.request("contact");
      const film = engine.film(contact);
      const parameters = engine.parameters(contact);
      const solving = solver.state();
      const solved = solvedFilms(solving);
      const answer = solved ?? film;
      chart.show(parameters.regime ? sweepPlot(context, contact, film, answer) : undefined);
      /** @type {CorrectionOptions} */
      const { heating } = context.request("corrections");
      const doubts = engine.doubts(contact, heating);
      showAnswer(film, solving, doubts);
      formulas.show(film, solved);
      inside.show(solving);
      patch(hertzBox, hertzFacts(engine.hertz(contact), parameters, units));
      patch(groupsBox, groupFacts(parameters, answer, units));
      context.publish({
        ...filmResults(film, solved, parameters, citations),
        doubts,
        corrections: corrections.show(contact, answer),
      });
    }

    return {
      details: [
        corrections.element,
        card("Every formula", formulas.element),
        inside.element,
        card(
          "How the film changes",
          html("div", { class: "toolbar" }, ...SWEEP_VIEWS.map(context.tabs)),
          chart.element,
        ),
        html(
          "div",
          { class: "pair" },
          card("Dry (Hertz) contact", hertzBox),
          card("Dimensionless groups", groupsBox),
        ),
      ],
      update() {
        /** @type {Contact} */
        const contact = context.request("contact");
        solver.follow(engine.parameters(contact).regime ? contact : undefined);
        show();
      },
    };
  },
};
