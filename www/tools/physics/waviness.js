// How much of a wave, bump or dent survives in the contact, and what does it do to the pressure?

import { html, patch } from "../../ui/dom.js";
import { aside, card, fold } from "../../ui/parts.js";
import { smoothContactGroups } from "./contact/groups.js";
import { CONTACT_PRESETS } from "./contact/presets.js";
import { numbers, showAnswer } from "./waviness/answer.js";
import { CHANNEL, FEATURE, MOTION, TIME } from "./waviness/fields.js";
import { method } from "./waviness/method.js";
import { channelPlots, reductionPlot } from "./waviness/plots.js";
import { PAPERS } from "../papers.js";

/** @import { Tool } from "../../widget/tool.js" */

const CAPTIONS = {
  motion:
    "Keep the speeds that you typed, or try the rough surface at rest, or at half or twice the smooth one's speed. The mean speed stays.",
  channel:
    "The oil flows towards positive x. With sliding, most of the pressure travels with the surface and most of the shape with the oil, so a dent parts from its own pressure. Time runs over one period, or one passage. The smooth film and pressure are taken as uniform, without the exit constriction. After Greenwood (2020), Fig. 14.",
  reduction:
    "Long waves are flattened and short ones pass unchanged, so a surface can be rougher than the film is thick and still not touch.",
};

/** @type {Tool} */
export default {
  groups: (engine) => [FEATURE, CHANNEL, ...smoothContactGroups(engine)],
  views: [MOTION, TIME],
  presets: CONTACT_PRESETS,
  sliders: ["waviness-amplitude", "waviness-wavelength", "waviness-width"],
  sources: [PAPERS.greenwood],
  create(context) {
    const { engine, units, value, request } = context;
    const channel = [context.chart(), context.chart()];
    const reduction = context.chart();
    const time = html("div", { class: "sliders" }, context.slider(TIME));
    const figures = html("div");
    let shownCase = "";

    return {
      stage: {
        title: "Film and pressure",
        controls: [context.tabs(MOTION)],
        picture: [html("div", { class: "charts" }, ...channel.map((chart) => chart.element)), time],
        caption: [aside(CAPTIONS.motion), fold("What the charts show", aside(CAPTIONS.channel))],
      },
      details: [
        card("Amplitude against wavelength", reduction.element, aside(CAPTIONS.reduction)),
        card("Behind the answer", figures, method()),
      ],
      update() {
        const answer = engine.waviness(request("contact"), request("feature"));
        context.publish(answer);
        const shape = value("waviness-shape");
        channelPlots(answer, shape).forEach((plot, i) => channel[i].show(plot));
        // Nothing else changes with the time.
        const thisCase = [context.revision(), value(MOTION.key), units.system()].join();
        if (thisCase === shownCase) return;
        shownCase = thisCase;
        time.hidden = answer.speedRatio === 0;
        showAnswer(context, answer);
        reduction.show(reductionPlot(answer, shape));
        patch(figures, ...numbers(answer, units));
      },
    };
  },
};
