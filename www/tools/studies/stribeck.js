// How does friction change from standstill to full film, and at what speed do the surfaces part?

import { html, patch } from "../../ui/dom.js";
import { standIn } from "../../ui/form/conversion.js";
import { formatNumber } from "../../ui/format.js";
import { equations, tex } from "../../ui/math.js";
import { remark } from "../../ui/notes.js";
import { aside, button, card, tile } from "../../ui/parts.js";
import { progressBar } from "../../ui/progress.js";
import { OIL_SLIDERS } from "../physics/contact/groups.js";
import { slideButton } from "../physics/contact/speeds.js";
import { measuredFriction } from "../physics/traction/measured.js";
import { PAPERS, THESIS } from "../papers.js";
import { STRIBECK_PRESETS, readOptions, stribeckGroups } from "./stribeck/form.js";
import { VARY, frictionPlot, sharingPlots, studyFactors } from "./stribeck/plots.js";

/** @import { Task, Work } from "../../engine/task.js" */
/** @import { MeasureId, Noted, Stribeck, SummitStatistics } from "../../oilfilm.js" */
/** @import { Context, Tool } from "../../widget/tool.js" */
/** @import { Variant } from "./stribeck/plots.js" */

/** @typedef {{ curve: Noted<Stribeck>, variants: Variant[] }} Curves */

const CLOSURE = "Johnson, Greenwood and Poon, Wear 19 (1972) 91.";
const AT_SUM_SPEED = "Its points stand at the sum speed, which is twice the rig's mean speed.";
const NO_SPEEDS = "This curve has no speeds, so it is not drawn here. Friction draws it.";
const EQUATIONS = [
  tex`F = \frac{F}{γ} + Σ \frac{2}{3} E′ \sqrt{β δ^3}`,
  tex`h = h_c (E′/γ, F/γ) = \text{mean max}(s - z, 0)`,
  tex`τ = τ_0 \text{asinh} \frac{η u_d}{τ_0 h}`,
];

/**
 * @param {Context} context
 * @param {Stribeck} curve
 */
function tiles({ units }, { boundary, microEhl, liftOffSpeed }) {
  return [
    tile("Friction", formatNumber(boundary.own?.friction, 2), "if summits touch"),
    tile("With micro-EHL", formatNumber(microEhl.own?.friction, 2), "on their own films"),
    tile("Lift-off", units.show(liftOffSpeed, "speed", undefined, 2), "sum speed"),
  ];
}

/**
 * @param {Context} context
 * @param {Stribeck} curve
 */
function meaning({ units }, { boundary: { own }, ownSumSpeed, slideRollRatio }) {
  if (!own) return "Your contact is at rest. Give it a speed to mark it on the curves.";
  const share =
    own.summitShare < 0.001 ? "almost none" : `${formatNumber(100 * own.summitShare, 2)} %`;
  return `At your sum speed of ${units.show(ownSumSpeed, "speed")} and a slide-roll ratio of ${formatNumber(100 * slideRollRatio)}\u00a0%, touching summits carry ${share} of the load. Above the lift-off speed they carry less than 1\u00a0%.`;
}

/**
 * @param {Context} context
 * @param {Stribeck} curve
 */
function showGuesses({ units, value, showStandIns }, { summits }) {
  /** @type {[keyof SummitStatistics, string, MeasureId][]} */
  const statistics = [
    ["radius", "summit-radius", "featureSize"],
    ["perSquareMillimetre", "summit-density", "number"],
    ["spread", "summit-spread", "film"],
    ["offset", "summit-offset", "film"],
  ];
  const guesses = statistics.map(([name, key, measure]) => {
    const guess =
      summits && !value(key) ? standIn(units, summits[name], measure, "guess") : undefined;
    return /** @type {const} */ ([`summits.${name}`, guess]);
  });
  showStandIns(new Map(guesses));
}

/** @type {Tool} */
export default {
  groups: stribeckGroups,
  views: [VARY],
  presets: STRIBECK_PRESETS,
  sliders: ["sliding", "load", ...OIL_SLIDERS],
  sources: [PAPERS.thesis, CLOSURE],
  create(context) {
    /** @type {Task<Curves>} */
    const task = context.task({ onChange: show });
    const [friction, ...sharing] = [context.chart(), context.chart(), context.chart()];
    const progress = progressBar("Calculating the curves");
    const words = html("div");
    const measured = measuredFriction(context, {
      kind: "stribeck",
      onChoice: show,
    });
    const toSurface = button("Use a measured surface", () => context.open("surface", {}));
    const slide = slideButton(context, 0.5);
    context.summary.append(
      words,
      progress.element,
      html("p", { class: "toolbar" }, slide, toSurface),
    );

    function show() {
      const { curve, variants = [] } = task.value ?? {};
      for (const part of [
        context.headline,
        words,
        friction.element,
        ...sharing.map((c) => c.element),
      ]) {
        part.classList.toggle("outdated", !curve);
      }
      context.publish(curve ?? {});
      const step = measured.show()?.step;
      patch(measured.findings, aside(step?.speed ? AT_SUM_SPEED : NO_SPEEDS));
      if (!curve) return;
      const { origin, caution } = readOptions(context);
      if (!task.isRunning) progress.show(`From ${origin ?? "the summits' statistics"}.`);
      patch(context.headline, ...tiles(context, curve));
      patch(words, html("p", {}, meaning(context, curve)));
      context.warn([...(caution ? [remark("caution", caution)] : []), ...curve.codedNotes]);
      showGuesses(context, curve);
      slide.hidden = curve.slideRollRatio > 0;
      friction.show(frictionPlot(curve, variants, step));
      sharingPlots(curve).forEach((plot, i) => sharing[i].show(plot));
    }

    /** @type {Work<Curves>} */
    async function calculate({ call, settle, report }) {
      const [contact, { options }] = [context.request("contact"), readOptions(context)];
      const parameter = context.value(VARY.key);
      const factors = studyFactors(parameter);
      /** @type {(step: number, done?: number) => void} */
      const tell = (step, done = 0) =>
        progress.show("Calculating…", (step + done) / (factors.length + 1));
      tell(0);
      await settle();
      const curve = await call("stribeck", [contact, options], (done) => tell(0, done));
      /** @type {Variant[]} */
      const variants = [];
      for (const [i, [label, factor]] of factors.entries()) {
        report({ curve, variants });
        const varied = [contact, { ...options, factors: { [parameter]: factor } }];
        variants.push({
          label,
          curve: await call("stribeck", varied, (done) => tell(i + 1, done)),
        });
      }
      return { curve, variants };
    }

    return {
      stage: {
        title: "Friction against speed",
        controls: [context.menu(VARY)],
        picture: [html("div", { class: "awaited" }, friction.element)],
        caption: [
          aside(
            "Along the curve, the slide-roll ratio stays as in your contact. Friction is far less certain than film thickness.",
          ),
        ],
      },
      details: [
        measured.element,
        card(
          "Who carries the load",
          html("div", { class: "charts" }, ...sharing.map((c) => c.element)),
        ),
        card(
          "Method",
          equations("Load sharing and friction", EQUATIONS),
          aside(
            `The film carries F/γ, with the central film of our fit, or of Nijenbanning (Moes for a line) far outside its range or if you choose so. A summit either touches, with the boundary friction, or rides on a starved film of its own. Sources: ${THESIS}, chapter 6 and eq. 3.117; ${CLOSURE}`,
          ),
        ),
      ],
      update() {
        task.follow(calculate, context.value(VARY.key));
        show();
      },
    };
  },
};
