// How thick is the film between the teeth of spur gears, and where is it thinnest?

import { html, patch } from "../../ui/dom.js";
import { formatNumber } from "../../ui/format.js";
import { equations, tex } from "../../ui/math.js";
import { aside, card, facts, fold } from "../../ui/parts.js";
import { OIL_SLIDERS } from "../physics/contact/groups.js";
import { AS_DRAWN, DUTY, FLANKS, PRESETS, TEETH } from "./gears/form.js";
import { PATH_VIEW, pathPlot } from "./gears/plot.js";
import { answerView } from "./machine/answer.js";
import { contactsCard } from "./machine/contacts.js";
import { OIL_LAWS, oilGroup } from "./machine/keeping.js";
import { materialsGroup } from "./machine/materials.js";

/** @import { GearFilm, SpurGears, Tribosystem } from "../../oilfilm.js" */
/** @import { Units } from "../../ui/format.js" */
/** @import { Tool } from "../../widget/tool.js" */

/** @type {Record<string, string>} */
const PLACES = {
  A: "at A, where the wheel's tip meets the pinion's root",
  E: "at E, where the pinion's tip meets the wheel's root",
};

const PATH =
  "Contact runs from the pinion's root, A, to its tip, E. From B to D one pair of teeth carries the whole load. At the pitch point, C, nothing slides.";
const EQUATIONS = [
  tex`r_b = \frac{m z}{2} \text{cos} α_n`,
  tex`ρ_1 + ρ_2 = \sqrt{a^2 - (r_{b1} + r_{b2})^2}`,
  tex`R_x = \frac{ρ_1 ρ_2}{ρ_1 + ρ_2}`,
  tex`u_i = ω_i ρ_i`,
  tex`F = X \frac{T_1}{r_{b1}}`,
];
const METHOD =
  "ρ is a flank's radius of curvature. The share X of the load rises from 1/3 at A to 2/3 at B, is 1 from B to D, and falls from 2/3 to 1/3 at E. Geometry and load sharing follow ISO/TR 15144-1 at second hand; the film is not that report's.";

/**
 * @param {GearFilm} result
 * @param {Units} units
 */
function meshFacts({ mesh, normalLoad, path }, units) {
  const size = (/** @type {number} */ value) => units.show(value, "size", value, 4);
  return facts([
    ["Tooth force", "F", units.show(normalLoad, "force")],
    ["Fastest sliding", "", units.show(Math.max(...path.slidingSpeed), "speed")],
    ["Contact ratio", "ε", formatNumber(mesh.contactRatio)],
    ["Path of contact", "", size(mesh.pathLength)],
    ["Centre distance", "a", size(mesh.centreDistance)],
    ["Tip diameters", "d_a", mesh.tipDiameters.map(size).join(", ")],
  ]);
}

/** @type {Tool} */
export default {
  groups: (engine) => [
    DUTY,
    oilGroup(engine, "gears", "Oil"),
    TEETH,
    FLANKS,
    AS_DRAWN,
    materialsGroup(engine, "gears", ["Pinion", "Wheel"]),
    OIL_LAWS,
  ],
  views: [PATH_VIEW],
  presets: PRESETS,
  sliders: ["gears-speed", "gears-torque", ...OIL_SLIDERS],
  sources: ["ISO/TR 15144-1, at second hand, for the path of contact and the sharing of load."],
  create(context) {
    const { units } = context;
    const showAnswer = answerView(context, {
      place: ({ id, position }) => PLACES[id] ?? `${units.show(position, "size")} along the path`,
      rating:
        "This is not a pitting, scuffing or micropitting rating to ISO 6336 or any other standard.",
      limits:
        "Each point is a steady, flooded contact, with oil and flanks that arrive at the oil's given temperature. Shear thinning, tip relief, dynamic loads and misalignment are left out.",
    });
    const contacts = contactsCard(context, "Points on the path");
    const chart = context.chart();
    const [caption, numbers] = [aside(), html("div")];
    return {
      stage: {
        title: "Along the path of contact",
        controls: [context.tabs(PATH_VIEW)],
        picture: [chart.element],
        caption: [caption],
      },
      details: [
        contacts.element,
        card(
          "The mesh",
          numbers,
          fold("Equations and sources", equations("Gears", EQUATIONS), aside(METHOD)),
        ),
      ],
      update() {
        /** @type {Pick<Tribosystem, "lubricant">} */
        const { lubricant } = context.request("contact");
        /** @type {SpurGears} */
        const own = context.request("gears");
        const result = context.engine.spurGears({ ...own, lubricant });
        const plot = pathPlot(result, context.value(PATH_VIEW.key));
        showAnswer(result);
        chart.show(plot);
        patch(caption, plot ? PATH : "Λ needs a roughness.");
        contacts.show(result);
        patch(numbers, meshFacts(result, units));
      },
    };
  },
};
