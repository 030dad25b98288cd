// How thick is the film between the teeth of gears, where is it thinnest, and which oil is enough?

import { html, patch } from "../../ui/dom.js";
import { standIn } from "../../ui/form/conversion.js";
import { formatLambda } from "../../ui/lambda.js";
import { equations, tex } from "../../ui/math.js";
import { aside, card, fold } from "../../ui/parts.js";
import { OIL_SLIDERS } from "../physics/contact/groups.js";
import { meshDrawing } from "./gears/drawing.js";
import { gearGroups, gearRequest } from "./gears/form.js";
import { meshFacts, placeText } from "./gears/particulars.js";
import { PATH_VIEW, pathPlot } from "./gears/plot.js";
import { PRESETS } from "./gears/presets.js";
import { machineAnswer } from "./machine/answer.js";

/** @import { GearPairFilm, LambdaRatio, Noted } from "../../oilfilm.js" */
/** @import { Field } from "../../ui/form/spec.js" */
/** @import { Context, Tool } from "../../widget/tool.js" */
/** @import { Words } from "./machine/answer.js" */

/** @type {Record<string, string>} */
const PLACES = {
  A: "at A, where the wheel's tip meets the pinion's root",
  E: "at E, where the pinion's tip meets the wheel's root",
};

/** @type {Field} */
const PLACE_VIEW = {
  key: "gears-place",
  label: "From A to E",
  value: "0",
  range: { min: 0, max: 100, step: 1, describe: (percent) => `${percent}\u00a0%` },
};

const PATH =
  "Contact runs from the pinion's root, A, to its tip, E. At B a pair of teeth leaves, and at D one enters. At the pitch point, C, nothing slides. Tap the chart to turn the gears.";
const BELOW_ONE =
  "Below 1 the roughness peaks touch, which is common in gears and no failure by itself: flanks run in, and additives protect them. The risk of micropitting and wear grows as Λ falls, and no single limit holds.";
const EQUATIONS = [
  tex`r_b = \frac{m z}{2 \text{cos} β} \text{cos} α_t`,
  tex`ρ_2 ± ρ_1 = a \text{sin} α_w`,
  tex`R_x = \frac{ρ_1 ρ_2}{(ρ_2 ± ρ_1) \text{cos} β_b}`,
  tex`u_i = ω_i ρ_i`,
  tex`F = \frac{T_1}{r_{b1} \text{cos} β_b}`,
  tex`ΔT = \frac{1.11 μ w |u_1 - u_2|}{(B_1 \sqrt{u_1} + B_2 \sqrt{u_2}) \sqrt{2 b_H}}`,
];
const METHOD =
  "ρ is a flank's radius of curvature, and the lower sign is for a ring. Helical teeth carry w = F/L, where L is the sum of the contact lines. A spur pair's share of F rises from 1/3 at A to 2/3 at B, as in ISO/TR 15144-1 at second hand; the film is not that report's. The flash temperature is Blok's, with B = √(kρc).";

/** @param {LambdaRatio} lambda */
const meaning = ({ value, meaning }) =>
  `Λ is that film over the roughness: ${formatLambda(value)}. ${value < 1 ? BELOW_ONE : meaning}`;

/** @type {Words} */
const WORDS = {
  contacts: "Points on the path",
  parts: ["the pinion", "the wheel"],
  place: ({ id, position }, units) =>
    PLACES[id] ?? `${units.show(position, "size")} along the path`,
  meaning,
  boundary: ["peaks touch", "warn"],
  rating:
    "This is not a pitting, scuffing or micropitting rating to ISO 6336 or any other standard.",
  limits:
    "Each point is a steady, flooded contact, with oil and flanks that arrive at the oil's given temperature. Dynamic loads, misalignment and crowning are left out.",
};

/**
 * @param {Context} context
 * @param {GearPairFilm} result
 */
function showDefaults({ units, value, showStandIns }, { friction, reliefLength }) {
  const [hasFriction, hasLength] = ["gears-friction", "gears-relief-length"].map(value);
  showStandIns(
    new Map([
      ["friction", hasFriction ? undefined : standIn(units, friction, "number", "guess")],
      ["reliefLength", hasLength ? undefined : standIn(units, reliefLength, "size", "typical")],
    ]),
  );
}

/** @type {Tool} */
export default {
  groups: gearGroups,
  views: [PATH_VIEW, PLACE_VIEW],
  presets: PRESETS,
  sliders: ["gears-speed", "gears-torque", ...OIL_SLIDERS],
  sources: ["ISO/TR 15144-1, at second hand, for the path of contact and the sharing of load."],
  create(context) {
    const { units, value } = context;
    const [picture, chart] = [html("div", { class: "drawing" }), context.chart()];
    const [there, caption, numbers] = [html("p", { class: "hint" }), aside(), html("div")];
    const facts = card(
      "The mesh",
      numbers,
      fold("Equations and sources", equations("Gears", EQUATIONS), aside(METHOD)),
    );
    const answer = machineAnswer(context, {
      name: "gears",
      words: WORDS,
      cards: [facts],
      request: gearRequest,

      /** @param {Noted<GearPairFilm>} result */
      draw(result) {
        const { pathLength } = result.mesh;
        const percent = (/** @type {number} */ share) => Math.min(100, Math.max(0, share || 0));
        const place = (pathLength * percent(Number(value(PLACE_VIEW.key)))) / 100;
        const plot = pathPlot(result, value(PATH_VIEW.key), place, (picked) =>
          context.set({ [PLACE_VIEW.key]: percent((100 * picked) / pathLength).toFixed() }),
        );
        patch(picture, meshDrawing(result, place));
        patch(there, placeText(result, place, units));
        patch(caption, plot ? PATH : "Λ needs a roughness.");
        chart.show(plot);
      },

      showDetails(result) {
        showDefaults(context, result);
        patch(numbers, meshFacts(result, units));
      },
    });
    const mesh = html("div", {}, picture, context.slider(PLACE_VIEW), there);
    return {
      stage: {
        title: "Along the path of contact",
        controls: [context.tabs(PATH_VIEW)],
        picture: [html("div", { class: "charts machine" }, mesh, chart.element)],
        caption: [caption],
      },
      details: [answer.details],
      update: answer.update,
    };
  },
};
