// How does friction change from standstill to full film, and at what speed do the surfaces part?

import { html, patch } from "../ui/dom.js";
import { formatNumber } from "../ui/format.js";
import { equations } from "../ui/math.js";
import { aside, button, card, tile, warnings } from "../ui/parts.js";
import { progressBar } from "../ui/progress.js";
import { contactGroups } from "./contact/groups.js";
import { PAPERS } from "./papers.js";
import { STRIBECK_GROUPS, STRIBECK_PRESETS, readOptions } from "./stribeck/form.js";
import { VARY, frictionPlot, sharingPlots, studyFactors } from "./stribeck/plots.js";

/** @import { Stribeck } from "../oilfilm.js" */
/** @import { Context, Tool } from "../widget/tool.js" */
/** @import { Variant } from "./stribeck/plots.js" */

const SETTLING_MS = 150;
const CLOSURE = "Johnson, Greenwood and Poon, Wear 19 (1972) 91.";
const EQUATIONS = [
  String.raw`F = \frac{F}{γ} + Σ \frac{2}{3} E′ \sqrt{β δ^3}`,
  String.raw`h = h_c (E′/γ, F/γ) = \text{mean max}(s - z, 0)`,
  String.raw`τ = τ_0 \text{asinh} \frac{η u_d}{τ_0 h}`,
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
function meaning({ units, value }, { boundary: { own }, ownSumSpeed }) {
  if (!own) return "Your contact is at rest. Give it a speed to mark it on the curves.";
  const share =
    own.summitShare < 0.001 ? "almost none" : `${formatNumber(100 * own.summitShare, 2)} %`;
  return `At your sum speed of ${units.show(ownSumSpeed, "speed")} and a slide-roll ratio of ${value("stribeck-srr")}, touching summits carry ${share} of the load. Above the lift-off speed they carry less than 1\u00a0%.`;
}

/** @type {Tool} */
export default {
  groups: (engine) => [
    ...STRIBECK_GROUPS,
    ...contactGroups(engine).filter(({ title }) => title !== "Surfaces"),
  ],
  views: [VARY],
  presets: STRIBECK_PRESETS,
  sources: [PAPERS.thesis, CLOSURE],
  create(context) {
    const job = context.job();
    const [friction, ...sharing] = [context.chart(), context.chart(), context.chart()];
    const progress = progressBar("Calculating the curves");
    const words = html("div");
    context.summary.append(progress.element, words);
    /** @type {{ key: string, curve?: Stribeck, variants: Variant[] }} */
    let state = { key: "", variants: [] };

    function show() {
      const { curve, variants } = state;
      for (const part of [
        context.headline,
        words,
        friction.element,
        ...sharing.map((c) => c.element),
      ]) {
        part.classList.toggle("outdated", !curve);
      }
      context.publish(curve ?? {});
      if (!curve) return;
      const { origin, caution } = readOptions(context);
      if (!job.isRunning) progress.show(`From ${origin ?? "the summits' statistics"}.`);
      patch(context.headline, ...tiles(context, curve));
      patch(
        words,
        html("p", {}, meaning(context, curve)),
        ...warnings(caution ? [caution, ...curve.notes] : curve.notes),
      );
      friction.show(frictionPlot(curve, variants));
      sharingPlots(curve).forEach((plot, i) => sharing[i].show(plot));
    }

    async function calculate() {
      const [contact, { options }] = [context.request("contact"), readOptions(context)];
      const parameter = context.value(VARY.key);
      const factors = studyFactors(parameter);
      /** @type {(factor: number, step: number) => Promise<Stribeck>} */
      const run = (factor, step) => {
        const tell = (done = 0) =>
          progress.show("Calculating…", (step + done) / (factors.length + 1));
        tell();
        const varied = { ...options, factors: step > 0 ? { [parameter]: factor } : undefined };
        return job.run("stribeck", [contact, varied], tell, step > 0 ? 0 : SETTLING_MS);
      };
      state.curve = await run(1, 0);
      for (const [i, [label, factor]] of factors.entries()) {
        const call = run(factor, i + 1);
        show();
        state.variants.push({ label, curve: await call });
      }
      show();
    }

    return {
      details: [
        card(
          "Friction against speed",
          html(
            "div",
            { class: "toolbar" },
            context.menu(VARY),
            button("Use a measured surface", () => context.open("surface", {})),
          ),
          friction.element,
          aside(
            "Heating is left out, so real friction at high speed is lower. Friction is far less certain than film thickness.",
          ),
        ),
        card(
          "Who carries the load",
          html("div", { class: "charts" }, ...sharing.map((c) => c.element)),
        ),
        card(
          "Method",
          equations("Load sharing and friction", EQUATIONS),
          aside(
            `The film carries F/γ, with Nijenbanning's central film (Moes' for a line). A summit either touches, with the boundary friction, or rides on the starved film of the thesis's eq. 3.117. Sources: the micro-EHL thesis, chapter 6; ${CLOSURE}`,
          ),
        ),
      ],
      update() {
        const key = `${context.revision()} ${context.value(VARY.key)}`;
        const isWhole =
          state.curve && state.variants.length === studyFactors(context.value(VARY.key)).length;
        if (key !== state.key || !(isWhole || job.isRunning)) {
          state = { key, variants: [] };
          calculate().catch(context.fail);
        }
        show();
      },
    };
  },
};
