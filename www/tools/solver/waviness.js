// What does the contact do to a wave, a bump, a dent or a rough patch, and they to the contact?

import { html, patch } from "../../ui/dom.js";
import { aside, card, fold } from "../../ui/parts.js";
import { contactGroups } from "../physics/contact/groups.js";
import { CONTACT_PRESETS } from "../physics/contact/presets.js";
import { realOil } from "../physics/contact/real-oil.js";
import { PAPERS } from "../papers.js";
import { plainNumbers, showAnswer } from "./waviness/answer.js";
import { channelPlots, reductionPlot } from "./waviness/estimate-plots.js";
import { numbers } from "./waviness/estimate.js";
import { CHANNEL, FEATURE, SOLVED_VIEW, VIEW, VIEWS, hasEstimate } from "./waviness/fields.js";
import { SOLVER_SOURCE, method } from "./waviness/method.js";
import { momentCards } from "./waviness/moments.js";
import { player } from "./waviness/player.js";
import { solvedPlots } from "./waviness/plots.js";
import { passageSolver } from "./waviness/solving.js";
import { statusOf } from "./waviness/status.js";

/** @import { Contact, Feature, Noted, Waviness } from "../../oilfilm.js" */
/** @import { Tool } from "../../widget/tool.js" */
/** @import { Reel } from "./waviness/player.js" */
/** @import { Strip } from "./waviness/strip.js" */

const CAPTIONS = {
  motion:
    "Keep the speeds that you typed, or try the rough surface at rest, or at half or twice the smooth one's speed. The mean speed stays.",
  solved:
    "The oil flows towards positive x, and the contact is flooded. The marks are the thinnest film and the highest pressure of the whole passage. With sliding, most of the pressure travels with the surface and most of the shape with the oil, so a dent parts from its own pressure. The fringes are for light of 600 nm and an index of 1.5.",
  estimate:
    "The estimate shows first, and while a slider moves. It is linear, and takes the smooth film and pressure as uniform, without the exit constriction. Its time runs over one period, or one passage. After Greenwood (2020), Fig. 14.",
  reduction:
    "Long waves are flattened and short ones pass unchanged, so a surface can be rougher than the film is thick and still not touch.",
};

/** As many moments of the estimate make an animation. */
const ESTIMATE_FRAMES = 51;

/** @type {Tool} */
export default {
  groups: (engine) => [
    FEATURE,
    CHANNEL,
    ...contactGroups(engine, { isSmooth: true, foldsEffects: true }),
  ],
  views: Object.values(VIEWS),
  presets: CONTACT_PRESETS,
  sliders: ["waviness-amplitude", "waviness-wavelength", "waviness-width", "waviness-radius"],
  sources: [PAPERS.greenwood, SOLVER_SOURCE],
  create(context) {
    const { engine, units, value, request } = context;
    const screen = player(context);
    const solver = passageSolver(context, { onChange: show, onStop: screen.stop });
    const moments = momentCards(context, screen.goTo);
    const [reduction, figures] = [context.chart(), html("div")];
    const reductionCard = card(
      "Amplitude against wavelength",
      reduction.element,
      aside(CAPTIONS.reduction),
    );
    /** @type {Noted<Waviness> | undefined} */
    let estimate;
    /** @type {unknown[]} What the answer on screen rests on, so that neither time nor progress redraws it. */
    let shown = [];

    /** @returns {Feature} */
    const featureOf = () => ({
      .../** @type {Feature} */ (request("feature")),
      ...realOil(context),
    });

    /**
     * @param {Waviness} answer
     * @returns {Reel}
     */
    function estimatedReel(answer) {
      const count = answer.speedRatio === 0 ? 1 : ESTIMATE_FRAMES;
      /** @type {[Contact, Feature]} */
      const [contact, feature] = [request("contact"), featureOf()];
      const at = (/** @type {number} */ time) =>
        time === Number(value(VIEWS.time.key))
          ? answer
          : engine.waviness(contact, { ...feature, time });
      return {
        source: answer,
        count,
        ready: 1,
        plotsAt: (time) => channelPlots(at(time), value("waviness-shape")),
        statusAt: () => statusOf(solver.state(), undefined, context),
      };
    }

    /**
     * @param {Strip} strip
     * @returns {Reel}
     */
    const solvedReel = (strip) => ({
      source: strip,
      count: strip.count,
      ready: strip.ready(),
      isComing: !strip.passage,
      plotsAt: (time) => solvedPlots(engine, strip, strip.at(time), value(VIEW.key)),
      statusAt: (time) => statusOf(solver.state(), strip.at(time), context),
    });

    function publish() {
      const { passage } = solver.state().strip ?? {};
      context.publish({ ...estimate, passage: passage ? plainNumbers(passage) : null });
    }

    function show() {
      const state = solver.state();
      const isWanted = value(VIEW.key) !== "estimate" || !estimate;
      const strip = isWanted && state.strip?.frames.length ? state.strip : undefined;
      screen.show(
        [strip && solvedReel(strip), estimate && estimatedReel(estimate)],
        statusOf(state, undefined, context),
      );
      const passage = state.strip?.passage;
      if (passage) publish();
      const wanted = [
        context.revision(),
        value(VIEWS.motion.key),
        units.system(),
        passage,
        isWanted,
        state.obstacle,
        value(VIEWS.moment.key),
      ];
      if (wanted.every((part, i) => part === shown[i])) return;
      shown = wanted;
      showAnswer(context, { estimate, passage, isPreferred: isWanted, obstacle: state.obstacle });
      moments.show(state.strip);
      reductionCard.hidden = !estimate;
      reduction.show(estimate && reductionPlot(estimate, value("waviness-shape"), passage));
      patch(figures, ...(estimate ? numbers(estimate, units) : []));
    }

    return {
      stage: {
        title: "The passage",
        controls: [
          context.tabs(VIEWS.motion),
          context.tabs({ ...VIEW, when: hasEstimate }),
          context.tabs(SOLVED_VIEW),
        ],
        picture: screen.picture,
        status: screen.status,
        caption: [
          aside(CAPTIONS.motion),
          fold("What the charts show", aside(CAPTIONS.solved), aside(CAPTIONS.estimate)),
        ],
      },
      details: [...moments.cards, reductionCard, card("Behind the answer", figures, method())],
      update() {
        estimate = hasEstimate(value)
          ? engine.waviness(request("contact"), featureOf())
          : undefined;
        solver.follow();
        publish();
        show();
      },
    };
  },
};
