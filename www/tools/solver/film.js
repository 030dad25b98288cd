// How thick is the film? The answer, every formula, and what lies behind them.

import { html, patch } from "../../ui/dom.js";
import { card } from "../../ui/parts.js";
import { doubtsOf } from "../physics/contact/doubts.js";
import { CONTACT_SLIDERS, contactGroups } from "../physics/contact/groups.js";
import { CONTACT_PRESETS } from "../physics/contact/presets.js";
import { isIdeal, realOil } from "../physics/contact/real-oil.js";
import { answerView, headlineFilms } from "./film/answer.js";
import { HARDNESS } from "./film/corrections.js";
import { TRACK_FIELDS, decayCard, givenTrack } from "./film/decay.js";
import { formulaComparison } from "./film/formulas.js";
import { insideStage } from "./film/inside.js";
import { LOSSES_VIEW, lossesCard } from "./film/losses.js";
import { groupFacts, hertzFacts } from "./film/numbers.js";
import { filmResults } from "./film/results.js";
import { SOLVER_GROUP, backgroundSolver, solvedFilms } from "./film/solving.js";
import { SWEEP_VIEWS, sweepPlot } from "./film/sweep.js";
import { INSIDE_VIEWS } from "./film/views.js";
import { PAPERS } from "../papers.js";

/** @import { Contact } from "../../oilfilm.js" */
/** @import { Tool } from "../../widget/tool.js" */

/** @type {Tool} */
export default {
  groups: (engine) => [
    ...contactGroups(engine, { supply: TRACK_FIELDS, surfaces: [HARDNESS] }),
    SOLVER_GROUP,
  ],
  views: [LOSSES_VIEW, ...INSIDE_VIEWS, ...SWEEP_VIEWS],
  presets: CONTACT_PRESETS,
  sliders: CONTACT_SLIDERS,
  sources: [PAPERS.wheeler, PAPERS.sperka],
  create(context) {
    const { engine, units } = context;
    const showAnswer = answerView(context);
    const formulas = formulaComparison(context);
    const chart = context.chart();
    const [hertzBox, groupsBox] = [html("div"), html("div")];
    const citations = new Map(engine.models().map(({ id, citation }) => [id, `${citation}.`]));
    const [losses, decay] = [lossesCard(context), decayCard(context)];
    const inside = insideStage(context, show);
    const solver = backgroundSolver(context, show);
    const details = html(
      "div",
      { class: "cards" },
      losses.element,
      decay.element,
      card("Every formula", formulas.element),
      inside.facts,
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
    );

    function show() {
      /** @type {Contact} */
      const contact = context.request("contact");
      const oil = realOil(context);
      const film = engine.film(contact, oil);
      const parameters = engine.parameters(contact);
      const known = { film, oil, solving: solver.state(), doubts: doubtsOf(context, contact, oil) };
      const solved = solvedFilms(known.solving);
      const answer = headlineFilms(known);
      // The formulas and their factors are for the ideal oil, and are held against that.
      const ideal = isIdeal(oil)
        ? solved
        : solved?.explanation?.losses.find(({ effect }) => effect === "ideal");

      showAnswer(known);
      inside.show(parameters.regime ? contact : undefined, known.solving);
      const results = filmResults(known, parameters, citations);
      // A frame has no time for what is out of sight.
      details.classList.toggle("outdated", context.isDragging());
      if (context.isDragging())
        return context.publish({ ...results, corrections: null, decay: null });

      const corrections = losses.show(known, contact, ideal ?? film.ideal);
      formulas.show(film, ideal, !isIdeal(oil));
      chart.show(parameters.regime ? sweepPlot(context, contact, known, answer) : undefined);
      patch(hertzBox, hertzFacts(engine.hertz(contact), parameters, units));
      patch(groupsBox, groupFacts(parameters, answer, units));
      context.publish({
        ...results,
        corrections,
        decay: decay.show(contact, answer.central, givenTrack(context)),
      });
    }

    return {
      stage: inside.stage,
      details: [details],
      update() {
        /** @type {Contact} */
        const contact = context.request("contact");
        const isToSolve = !context.isDragging() && engine.parameters(contact).regime;
        solver.follow(isToSolve ? contact : undefined, realOil(context));
        show();
      },
    };
  },
};
