// How much friction does the film have, and how much power does it cost?

import { html, patch } from "../../ui/dom.js";
import { aside, card } from "../../ui/parts.js";
import { CONTACT_SLIDERS } from "./contact/groups.js";
import { CONTACT_PRESETS } from "./contact/presets.js";
import { REAL_OIL_SOURCE, realOil } from "./contact/real-oil.js";
import { answerView, filmFacts, lawTable, solvedFriction } from "./traction/answer.js";
import { eyringFitter } from "./traction/fitting.js";
import { isLimited, isSolved, tractionGroups, tractionOptions } from "./traction/form.js";
import { measuredFriction } from "./traction/measured.js";
import { method } from "./traction/method.js";
import { CURVE_VIEWS, curvePlot, stressPlot, withMeasured } from "./traction/plots.js";
import { frictionSolver } from "./traction/solving.js";
import { PAPERS } from "../papers.js";

/** @import { Contact, Noted, Traction } from "../../oilfilm.js" */
/** @import { Context, Tool } from "../../widget/tool.js" */
/** @import { Solving } from "./traction/solving.js" */

const SOURCES = [PAPERS.greenwood, PAPERS.thesis];
const CAPTIONS = {
  curve:
    "Along the curves, the mean speed stays as it is. Jacod's master curve is a fit to full solutions for an Eyring oil without heating.",
  laws: "Friction coefficients of your case by the quick model, without the elastic term. Their spread shows how much rests on the choice of law; one that gives well over 0.1 needs the limiting stress.",
  stress: "By the quick model, along the centre line. The oil enters from the left.",
};

/**
 * The quick model's inputs and answer, and the oil for the solver if that is wanted.
 * @param {Context} context
 */
function quickAnswer(context) {
  /** @type {Contact} */
  const contact = context.request("contact");
  const oil = isSolved(context.value) ? realOil(context) : undefined;
  const options = tractionOptions(context);
  return { contact, oil, options, quick: context.engine.traction(contact, options) };
}

/**
 * The quick model's numbers, with the solver's in their place once it has them.
 * @param {Noted<Traction>} quick
 * @param {Solving | undefined} solving
 */
function published(quick, solving) {
  const solved = solvedFriction(solving);
  if (!solved) return { ...quick, source: "quick" };
  const { friction, power, rollingPower, temperatures, explanation, notes, codedNotes } = solved;
  return {
    ...quick,
    ...{ friction, power, rollingPower, temperatures, explanation, notes, codedNotes },
    force: quick.slidingSpeed > 0 ? (power ?? 0) / quick.slidingSpeed : 0,
    temperatureRise: temperatures && solved.temperatureRise,
    film: solved.central,
    quickFriction: quick.friction,
    points: solving?.points,
    source: "solver",
    sources: [REAL_OIL_SOURCE, ...SOURCES],
  };
}

/** @type {Tool} */
export default {
  groups: tractionGroups,
  views: CURVE_VIEWS,
  presets: CONTACT_PRESETS,
  sliders: ["sliding", ...CONTACT_SLIDERS],
  sources: SOURCES,
  create(context) {
    const { units } = context;
    const [curve, stress] = [context.chart(), context.chart()];
    const [laws, numbers] = [html("div"), html("div")];
    const ofSliding = [
      html(
        "div",
        { class: "pair" },
        card("By each law", laws, aside(CAPTIONS.laws)),
        card("In the film, by the quick model", numbers),
      ),
      card("Shear stress", stress.element, aside(CAPTIONS.stress)),
    ];
    const showAgain = () => show(quickAnswer(context));
    const solver = frictionSolver(context, showAgain);
    const measured = measuredFriction(context, {
      kind: "traction",
      onChoice: showAgain,
    });
    const fitTo = eyringFitter(context, measured.findings, showAgain);
    const showAnswer = answerView(context);

    /** @param {ReturnType<typeof quickAnswer>} answer */
    function show({ contact, oil, options, quick }) {
      const solving = oil && solver.state();
      const points = measured.show();
      const fit = fitTo(points, contact, options);
      context.publish({ ...published(quick, solving), ...(fit && { eyringFit: fit }) });
      showAnswer(quick, solving);
      for (const part of ofSliding) part.hidden = quick.slidingSpeed === 0;
      patch(laws, lawTable(quick));
      patch(numbers, filmFacts(quick, units));
      curve.show(
        withMeasured(curvePlot(context, contact, options, quick, solving), context, points, fit),
      );
      stress.show(stressPlot(quick, isLimited(context.value)));
    }

    return {
      stage: {
        title: "Traction curve",
        controls: CURVE_VIEWS.map(context.menu),
        picture: [curve.element],
        caption: [aside(CAPTIONS.curve)],
      },
      details: [measured.element, ...ofSliding, method()],
      update() {
        const answer = quickAnswer(context);
        if (answer.oil) solver.follow(answer.contact, answer.oil);
        else solver.clear();
        show(answer);
      },
    };
  },
};
