// Does a roughness peak touch? The film that it carries as it slides, and how it flattens.

import { html, patch } from "../../ui/dom.js";
import { aside, card } from "../../ui/parts.js";
import {
  bumpFacts,
  contactFacts,
  eyringFacts,
  regimeFacts,
  shapeTable,
  showAnswer,
} from "./asperity/answer.js";
import {
  ASPERITY_PRESETS,
  SHAPES,
  asperityGroups,
  hasOwnSliding,
  isSharp,
  readAsperity,
} from "./asperity/form.js";
import { BUMP_METHOD, EYRING_METHOD, FILM_METHOD, method } from "./asperity/method.js";
import { SWEEP_VIEW, profilePlot, sweepPlot } from "./asperity/plots.js";
import { ridgeCheck } from "./asperity/ridge.js";
import { PAPERS, THESIS } from "../papers.js";

/** @import { Asperity } from "../../oilfilm.js" */
/** @import { Tool } from "../../widget/tool.js" */

/** @type {Tool} */
export default {
  groups: asperityGroups,
  views: [SWEEP_VIEW],
  presets: ASPERITY_PRESETS,
  sliders: (value, engine) => [
    hasOwnSliding(engine, value) ? "asperity-sliding" : "sliding-speed",
    "asperity-amplitude",
    isSharp(value("asperity-shape")) ? "asperity-slope" : "asperity-radius",
  ],
  sources: [PAPERS.thesis],
  create(context) {
    const { engine, units, value } = context;
    const [profile, sweep] = [context.chart(), context.chart()];
    const [shapes, contact, regime, eyring, bump] = Array.from({ length: 5 }, () => html("div"));
    const ridge = ridgeCheck(context);

    return {
      stage: {
        title: "Before and after",
        picture: [profile.element],
        caption: [
          aside(
            `The peak hangs from the upper surface, and the smooth one slides beneath it. Heights are greatly magnified. The model is from ${THESIS}.`,
          ),
        ],
      },
      details: [
        card(
          "How the film changes",
          html("div", { class: "toolbar" }, context.tabs(SWEEP_VIEW)),
          sweep.element,
        ),
        card("The four shapes", shapes, method(FILM_METHOD)),
        html(
          "div",
          { class: "pair" },
          card("The micro contact", contact),
          card("Does the model hold?", regime),
        ),
        ridge.card,
        card("If the oil shear-thins", eyring, method(EYRING_METHOD)),
        card("A bump pressed flat", bump, method(BUMP_METHOD)),
      ],
      update() {
        const { asperity, around } = readAsperity(context);
        const result = engine.asperityFilm(asperity);
        const { amplitude, modulus } = asperity;
        const flattened = engine.bumpPressure({
          amplitude,
          modulus,
          wavelength: value("asperity-bump-width"),
        });
        const others = SHAPES.map(([shape]) =>
          engine.asperityFilm(
            /** @type {Asperity} */ ({ ...asperity, shape, eyringStress: undefined }),
          ),
        );
        context.publish(result);
        showAnswer(context, asperity, around, result);
        profile.show(profilePlot(engine.asperityProfile(asperity), around));
        sweep.show(sweepPlot(context, asperity, around, result));
        patch(shapes, ...shapeTable(others, units));
        patch(contact, contactFacts(result, around, units));
        patch(regime, ...regimeFacts(asperity, result));
        patch(eyring, ...eyringFacts(result, units));
        ridge.update(asperity, result);
        patch(bump, ...bumpFacts(flattened, units));
      },
    };
  },
};
