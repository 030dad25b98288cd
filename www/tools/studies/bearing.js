// Is this oil enough for my rolling bearing, and how thick is its film?

import { html, patch } from "../../ui/dom.js";
import { formatLambda } from "../../ui/lambda.js";
import { equations, tex } from "../../ui/math.js";
import { aside, card, fold } from "../../ui/parts.js";
import { OIL_SLIDERS } from "../physics/contact/groups.js";
import { decayCard } from "../solver/film/decay.js";
import { bearingDrawing } from "./bearing/drawing.js";
import { bearingGroups, showEstimates } from "./bearing/form.js";
import { bearingFacts, elementTable, kappaAnswer, starvedTrack } from "./bearing/particulars.js";
import { speedPlot } from "./bearing/plot.js";
import { PRESETS } from "./bearing/presets.js";
import { bearingRequest } from "./bearing/request.js";
import { machineAnswer } from "./machine/answer.js";

/** @import { Noted, RollingBearingFilm } from "../../oilfilm.js" */
/** @import { Tool } from "../../widget/tool.js" */
/** @import { Words } from "./machine/answer.js" */

const EQUATIONS = [
  tex`g = \frac{D_w \text{cos} φ}{d_m}`,
  tex`R_x = \frac{D_w}{2} (1 ∓ g)`,
  tex`R_y = \frac{f D_w}{2f - 1}`,
  tex`u = \frac{d_m}{4} (1 - g^2) |ω_i - ω_o|`,
  tex`F_r = Σ Q \text{cos} φ \text{cos} ψ`,
  tex`F_a = Σ Q \text{sin} φ`,
];
const METHOD =
  "The upper sign is for the inner raceway, and ψ is an element's angle from the radial load. The rings shift until the elements' loads Q balance both forces, as in ISO/TS 16281. A bearing that is given by its internal geometry, with a radial load alone and normal or zero clearance, takes Stribeck's factors.";

/** @type {Words} */
const WORDS = {
  contacts: "At the most loaded element",
  parts: ["the rolling element", "the raceway"],
  place: ({ name }) => `on the ${name.toLowerCase()}`,
  meaning: ({ value, meaning }) =>
    `Λ is that film over the roughness: ${formatLambda(value)}. ${meaning}`,
  rating: "This is not a life or load rating to ISO 281 or any other standard.",
  limits:
    "The rings are held parallel: one that is free to tilt can load a ball a sixth more. The contact is in pure rolling. Centrifugal force, spin and edge loads are left out.",
};

/** @param {RollingBearingFilm} result */
function pictureCaption({ geometry, sharing }) {
  const isEstimated = geometry.estimated.includes("elementDiameter");
  return [
    "The numbers are an element's load and its thinner film.",
    sharing.radialShift !== null && "The rings are held parallel.",
    isEstimated && "The internal geometry is our estimate, which you can type over.",
  ]
    .filter(Boolean)
    .join(" ");
}

/** @type {Tool} */
export default {
  groups: bearingGroups,
  presets: PRESETS,
  sliders: ["bearing-speed", "bearing-load", "bearing-element-load", ...OIL_SLIDERS],
  sources: ["Lugt, Grease Lubrication in Rolling Bearings (2013), §9.3.1."],
  create(context) {
    const { units } = context;
    const [picture, chart] = [html("div", { class: "drawing" }), context.chart()];
    const [caption, numbers, elements] = [aside(), html("div"), html("div")];
    const decay = decayCard(context);
    const behind = card(
      "Behind the answer",
      numbers,
      fold("Each loaded element", elements),
      fold("Equations and sources", equations("Bearing", EQUATIONS), aside(METHOD)),
    );
    const answer = machineAnswer(context, {
      name: "bearing",
      words: WORDS,
      cards: [decay.element, behind],
      request: bearingRequest,
      /** @param {Noted<RollingBearingFilm>} result */
      kappa: (result) => kappaAnswer(result, units),

      draw(result) {
        patch(picture, bearingDrawing(result, units));
        chart.show(speedPlot(context, result));
      },

      showDetails(result) {
        const { contact, central } = result.contacts[result.thinnest];
        showEstimates(context, result);
        patch(caption, pictureCaption(result));
        patch(numbers, bearingFacts(result, units));
        patch(elements, elementTable(result, units));
        decay.show(contact, central, starvedTrack(result));
      },
    });

    return {
      stage: {
        title: "Load and film",
        picture: [html("div", { class: "charts machine" }, picture, chart.element)],
        caption: [caption],
      },
      details: [answer.details],
      update: answer.update,
    };
  },
};
