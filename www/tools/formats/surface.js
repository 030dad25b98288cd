// How rough is a measured surface, and how much of that is left inside the contact?

import { html, patch } from "../../ui/dom.js";
import { aside, card } from "../../ui/parts.js";
import { progressBar } from "../../ui/progress.js";
import { contactGroups } from "../physics/contact/groups.js";
import { CONTACT_PRESETS } from "../physics/contact/presets.js";
import { PAPERS } from "../papers.js";
import { backgroundAnalysis } from "./surface/analysing.js";
import { plainNumbers, showAnswer, statistics, summitFacts } from "./surface/answer.js";
import { CROP, LEVELLING, PICTURE, inContactGroup, sourceGroup } from "./surface/fields.js";
import { handover } from "./surface/handover.js";
import { method } from "./surface/method.js";
import { surfaceOpener } from "./surface/opening.js";
import { drawingParameters } from "./surface/parameters.js";
import { abbottPlot, picturePlot } from "./surface/plots.js";

/** @import { Tool } from "../../widget/tool.js" */

const ABBOTT =
  "The share of the surface that lies above each height. Contact and wear begin at its left end, which Rq says little about.";

/** @type {Tool} */
export default {
  groups: (engine) => [
    sourceGroup(engine),
    LEVELLING,
    CROP,
    inContactGroup(engine),
    ...contactGroups(engine, { isSmooth: true, foldsEffects: true }),
  ],
  views: [PICTURE],
  presets: CONTACT_PRESETS,
  sources: [PAPERS.thesis, PAPERS.greenwood],
  create(context) {
    const analysis = backgroundAnalysis(context, show);
    const [picture, abbott] = [context.chart(), context.chart()];
    const progress = progressBar("Progress of the analysis");
    const buttons = handover(context);
    const [words, parameters, figures, summits] = [
      html("div"),
      html("div"),
      html("div"),
      html("div"),
    ];
    const pictureChoice = html("div", {}, context.tabs(PICTURE));
    const cards = [
      card("As on a drawing", parameters),
      card("Free and in the contact", figures),
      card("Abbott curve", abbott.element, aside(ABBOTT)),
      card("Summits", buttons.stribeck, summits, method()),
    ];
    const opener = surfaceOpener(context);
    const frame = html("div", { class: "awaited" }, picture.element);
    context.summary.append(words, opener.notes, buttons.calculator, progress.element);
    /** What is on screen, so that progress redraws nothing. */
    let shown = /** @type {unknown[]} */ ([]);

    function show() {
      const { result, done } = analysis.state();
      const isRunning = done !== undefined;
      progress.show(isRunning ? "Analysing the surface…" : "", done);
      for (const part of [context.headline, frame, ...cards])
        part.classList.toggle("outdated", isRunning);
      for (const part of cards) part.hidden = !result;
      buttons.show(result, isRunning);
      pictureChoice.hidden ||= !result;
      if (!result) return picture.show(undefined);
      const { answer } = result;
      context.publish(plainNumbers(answer));
      const wanted = [result, context.units.system(), context.value(PICTURE.key)];
      if (wanted.every((part, i) => part === shown[i])) return;
      shown = wanted;
      showAnswer(context, words, result);
      pictureChoice.hidden = !answer.inside || answer.ny === 1;
      picture.show(picturePlot(answer, context.value(PICTURE.key) === "inside"));
      abbott.show(abbottPlot(answer));
      patch(parameters, ...drawingParameters(context, result));
      patch(figures, ...statistics(answer, context.units));
      patch(summits, ...summitFacts(answer, context.units));
    }

    return {
      stage: {
        title: "The surface",
        opener: opener.element,
        controls: [pictureChoice],
        picture: [frame],
      },
      details: cards,
      update() {
        opener.update();
        analysis.follow();
        show();
      },
    };
  },
};
