// How much friction does the film have, and how much power does it cost?

import { html, patch } from "../../ui/dom.js";
import { aside, card } from "../../ui/parts.js";
import { contactGroups } from "./contact/groups.js";
import { CONTACT_PRESETS } from "./contact/presets.js";
import { filmFacts, lawTable, showAnswer } from "./traction/answer.js";
import { CONSTANT_GROUPS, SHEAR_GROUPS, tractionOptions } from "./traction/form.js";
import { method } from "./traction/method.js";
import { CURVE_VIEWS, curvePlot, stressPlot } from "./traction/plots.js";
import { PAPERS } from "../papers.js";

/** @import { Contact } from "../../oilfilm.js" */
/** @import { Tool } from "../../widget/tool.js" */

const CAPTIONS = {
  curve:
    "The mean speed and the film stay as they are. Jacod's master curve is a fit to full solutions for an Eyring oil without heating.",
  laws: "Friction coefficients of your case, without the elastic term. Their spread shows how much rests on the choice of law; one that gives well over 0.1 needs the limiting stress.",
  stress: "Along the centre line. The oil enters from the left.",
};

/** @type {Tool} */
export default {
  groups: (engine) => [...SHEAR_GROUPS, ...contactGroups(engine), ...CONSTANT_GROUPS],
  views: CURVE_VIEWS,
  presets: CONTACT_PRESETS,
  sources: [PAPERS.greenwood, PAPERS.thesis],
  create(context) {
    const [curve, stress] = [context.chart(), context.chart()];
    const [laws, numbers] = [html("div"), html("div")];
    return {
      details: [
        card(
          "Traction curve",
          html("div", { class: "toolbar" }, ...CURVE_VIEWS.map(context.menu)),
          curve.element,
          aside(CAPTIONS.curve),
        ),
        html(
          "div",
          { class: "pair" },
          card("By each law", laws, aside(CAPTIONS.laws)),
          card("In the film", numbers),
        ),
        card("Shear stress", stress.element, aside(CAPTIONS.stress)),
        method(),
      ],
      update() {
        /** @type {Contact} */
        const contact = context.request("contact");
        const options = tractionOptions(context);
        const result = context.engine.traction(contact, options);
        context.publish(result);
        showAnswer(context, result, options);
        patch(laws, lawTable(result));
        patch(numbers, filmFacts(result, context.units));
        curve.show(curvePlot(context, contact, options, result));
        stress.show(stressPlot(result, options));
      },
    };
  },
};
