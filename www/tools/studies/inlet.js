// Where does the film come from? The inlet theories, with the line solver laid over them.

import { html, patch } from "../../ui/dom.js";
import { equations } from "../../ui/math.js";
import { aside, card, fold } from "../../ui/parts.js";
import { CONTACT_SLIDERS, contactGroups } from "../physics/contact/groups.js";
import { CONTACT_PRESETS } from "../physics/contact/presets.js";
import { answerView, theoryTable } from "./inlet/answer.js";
import { flatPlots, rigidPlots, theoriesPlot } from "./inlet/figures.js";
import { loadPlot, shapePlots } from "./inlet/plots.js";
import { backgroundOverlay } from "./inlet/solving.js";
import { PAPERS } from "../papers.js";

/** @import { Contact } from "../../oilfilm.js" */
/** @import { Plot } from "../../ui/chart/plot.js" */
/** @import { Context, Tool } from "../../widget/tool.js" */

const CAPTIONS = {
  shape:
    "The oil flows towards positive x. All here is for the ideal contact, without heat or shear thinning. The theory's pressure is infinite at both ends of the flat; the inlet's is drawn up to 0.4 of the Hertz pressure. The solver uses your oil's laws, and a compressible oil thins its film inside the contact.",
  load: "The load hardly matters: the film only halves as the load number goes from 1 to 10,000. The solver's points keep your speed and oil, and vary the load up to 4 GPa. At light loads they rise above the theory, as the oil stops thickening. After Greenwood (2020), Figs. 4 and 8.",
  flat: "A flat of half-width b that lies μb upstream of the centre leaves a constriction of about 0.8 h* at the exit, and needs a pressure spike just before it. Lighter loads have a larger μ. After Greenwood (2020), Figs. 5 and 6.",
  rigid:
    "Without flattening, the pressure is Martin's, in units of η₀u√(R/h₀³). Sommerfeld's exit carries no load; Reynolds' does. An oil that thickens raises the peak, to infinity when αq = 1 (Gatcombe), where q is the peak at constant viscosity. After Greenwood (2020), Figs. 2 and 3.",
};

/**
 * Two charts, side by side where there is room.
 * @param {Context} context
 */
function chartPair(context) {
  const charts = [context.chart(), context.chart()];
  return {
    element: html("div", { class: "charts" }, ...charts.map((chart) => chart.element)),
    /** @param {Plot[]} plots */
    show: (plots) => charts.forEach((chart, i) => chart.show(plots[i])),
    charts,
  };
}

/** @param {Context} context */
function method({ engine }) {
  const model = engine.models().find(({ id }) => id === "greenwood-1972");
  return (
    model &&
    fold(
      "Equations",
      equations("Equations of the off-centre flat", model.equations),
      aside(`${model.assumptions} Source: ${model.citation}.`),
    )
  );
}

/** @type {Tool} */
export default {
  groups: (engine) => contactGroups(engine, { isSmooth: true, isIdeal: true }),
  presets: CONTACT_PRESETS,
  sliders: CONTACT_SLIDERS,
  sources: [PAPERS.greenwood],
  create(context) {
    const { engine, units } = context;
    const curves = engine.inletCurves();
    const showAnswer = answerView(context);
    const theories = html("div");
    const [shape, load, flat, rigid] = Array.from({ length: 4 }, () => chartPair(context));
    const solver = backgroundOverlay(context, show);
    // These are the same for every contact, so a keystroke does not draw them again.
    load.charts[1].show(theoriesPlot(curves.films));
    flat.show(flatPlots(curves.flats));
    rigid.show(rigidPlots(curves, []));
    let hasSolvedRigid = false;

    function show() {
      /** @type {Contact} */
      const contact = context.request("contact");
      const theory = engine.inletTheory(contact);
      const solving = solver.state();
      showAnswer(theory, solving, contact.geometry.kind === "line");
      context.publish(theory);
      patch(theories, theoryTable(theory, solving.overlay?.solution, units));
      shape.show(shapePlots(theory, solving.overlay?.solution));
      load.charts[0].show(loadPlot(curves.films, theory, solving.sweep));
      if (hasSolvedRigid || !solving.overlay) return;
      hasSolvedRigid = true;
      rigid.show(rigidPlots(curves, solving.overlay.rigid));
    }

    return {
      stage: {
        title: "Film and pressure",
        picture: [shape.element],
        caption: [aside(CAPTIONS.shape)],
      },
      details: [
        card("Each theory's film", theories, method(context)),
        card("Film against load", load.element, aside(CAPTIONS.load)),
        card("The off-centre flat", flat.element, aside(CAPTIONS.flat)),
        card("The rigid roller", rigid.element, aside(CAPTIONS.rigid)),
      ],
      update() {
        solver.follow(context.request("contact"));
        show();
      },
    };
  },
};
