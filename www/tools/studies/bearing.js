// How thick is the film in a rolling bearing?

import { html, patch } from "../../ui/dom.js";
import { equations, tex } from "../../ui/math.js";
import { aside, card, facts, fold } from "../../ui/parts.js";
import { DUTY, GEOMETRY, MOUNTING, PRESETS } from "./bearing/form.js";
import { speedPlot } from "./bearing/plot.js";
import { OIL_SLIDERS, SURFACES } from "../physics/contact/groups.js";
import { answerView } from "./machine/answer.js";
import { contactsCard } from "./machine/contacts.js";
import { OIL_LAWS, kept, oilGroup } from "./machine/keeping.js";
import { materialsGroup } from "./machine/materials.js";

/** @import { Bearing, BearingFilm, Tribosystem, WithHeat } from "../../oilfilm.js" */
/** @import { Units } from "../../ui/format.js" */
/** @import { Tool } from "../../widget/tool.js" */

const EQUATIONS = [
  tex`g = \frac{d \text{cos} φ}{d_m}`,
  tex`R_x = \frac{d}{2} (1 ∓ g)`,
  tex`R_y = \frac{f d}{2f - 1}`,
  tex`u = \frac{d_m}{4} (1 - g^2) |ω_i - ω_o|`,
  tex`Q = \frac{c F_r}{Z \text{cos} φ}`,
];
const METHOD =
  "The upper sign is for the inner raceway. c is 5 with normal clearance; with none it is 4.37 for balls and 4.08 for rollers. These are the textbook relations, checked against Lugt (2013), §9.3.1.";

/**
 * @param {WithHeat<BearingFilm>} result
 * @param {Units} units
 */
function bearingFacts({ elementLoad, contacts, heated }, units) {
  const [inner, outer] = heated.contacts;
  return facts([
    ["Load on the element", "Q", units.show(elementLoad, "force")],
    ["Rolling speed", "u", units.show(contacts[0].speed, "speed")],
    ["Central film with heat, inner", "h_c", units.show(inner.central, "film")],
    ["Central film with heat, outer", "h_c", units.show(outer.central, "film")],
  ]);
}

/** @type {Tool} */
export default {
  groups: (engine) => [
    DUTY,
    oilGroup(engine, "bearing", "Oil and roughness"),
    GEOMETRY,
    kept(SURFACES),
    MOUNTING,
    materialsGroup(engine, "bearing", ["Balls or rollers", "Rings"]),
    OIL_LAWS,
  ],
  presets: PRESETS,
  sliders: ["bearing-speed", "bearing-load", "bearing-element-load", ...OIL_SLIDERS],
  sources: ["Lugt, Grease Lubrication in Rolling Bearings (2013), §9.3.1."],
  create(context) {
    const showAnswer = answerView(context, {
      place: ({ name }) => `on the ${name.toLowerCase()}`,
      rating: "This is not a life or load rating to ISO 281 or any other standard.",
      limits:
        "The contact is taken as flooded and in pure rolling. Starvation, as with grease, and shear thinning make a real film thinner. Centrifugal force, spin and edge loads are left out.",
    });
    const contacts = contactsCard(context, "At the most loaded element");
    const [numbers, chart] = [html("div"), context.chart()];
    return {
      stage: { title: "Film against speed", picture: [chart.element] },
      details: [
        contacts.element,
        card(
          "Behind the answer",
          numbers,
          fold("Equations and sources", equations("Bearing", EQUATIONS), aside(METHOD)),
        ),
      ],
      update() {
        /** @type {Pick<Tribosystem, "lubricant" | "roughness">} */
        const shared = context.request("contact");
        /** @type {Bearing} */
        const own = context.request("bearing");
        const result = context.engine.bearing({ ...own, ...shared });
        showAnswer(result);
        chart.show(speedPlot(context, { ...own, ...shared }, result));
        contacts.show(result);
        patch(numbers, bearingFacts(result, context.units));
      },
    };
  },
};
