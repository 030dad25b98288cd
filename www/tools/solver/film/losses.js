// Where the film went: the ideal film, less what each effect takes.

import { html, patch } from "../../../ui/dom.js";
import { aside, card } from "../../../ui/parts.js";
import { percent } from "../../physics/contact/doubt-words.js";
import { IDEAL_OIL, isIdeal } from "../../physics/contact/real-oil.js";
import { publishedCorrections } from "./corrections.js";
import { solvedFilms } from "./solving.js";

/** @import { Engine } from "../../../engine/load.js" */
/** @import { Contact, Effect, FilmPair, Loss } from "../../../oilfilm.js" */
/** @import { Field } from "../../../ui/form/spec.js" */
/** @import { Units } from "../../../ui/format.js" */
/** @import { Context } from "../../../widget/tool.js" */
/** @import { RealOil } from "../../physics/contact/real-oil.js" */
/** @import { Known } from "./answer.js" */

/** @type {Field} */
export const LOSSES_VIEW = {
  key: "losses-film",
  label: "Film",
  value: "minimum",
  options: [
    ["minimum", "Minimum"],
    ["central", "Central"],
  ],
};

/** @type {Record<Effect, string>} */
const NAMES = { ideal: "Ideal oil", heat: "Heat", thinning: "Thinning", starvation: "Starvation" };

/**
 * The same steps by the estimate, until the solver has its own.
 * @param {Engine} engine
 * @param {Contact} contact
 * @param {RealOil} oil
 * @returns {Loss[]}
 */
function estimatedLosses(engine, contact, oil) {
  const { heat, shear, supply } = oil;
  /** @type {[Effect, isOn: unknown, RealOil][]} */
  const stages = [
    ["ideal", true, IDEAL_OIL],
    ["heat", heat, { heat, shear: false }],
    ["thinning", shear, { heat, shear }],
    ["starvation", supply, oil],
  ];
  return stages
    .filter(([, isOn]) => isOn)
    .map(([effect, , effects]) => {
      const { central, minimum } = engine.estimateRealFilm(contact, effects);
      return { effect, central, minimum };
    });
}

/**
 * @param {[name: string, film: number][]} steps The ideal film first.
 * @param {Units} units
 */
function waterfall(steps, units) {
  const films = steps.map(([, film]) => film);
  const [ideal, real, longest] = [films[0], films[films.length - 1], Math.max(...films)];
  /** @type {(name: string, from: number, to: number, ...text: (string | Node)[]) => HTMLElement[]} */
  const row = (name, from, to, ...text) => {
    const bar = html("span", { class: from === 0 ? "" : to < from ? "lost" : "gained" });
    bar.style.marginLeft = `min(${(100 * Math.min(from, to)) / longest}%, 100% - 2px)`;
    bar.style.width = `${(100 * Math.abs(to - from)) / longest}%`;
    return [
      html("dt", {}, name),
      html("dd", { class: "bar", "aria-hidden": "true" }, bar),
      html("dd", {}, ...text),
    ];
  };
  /** @param {number} change */
  const signed = (change) =>
    Math.abs(change) < 0.0005 * ideal
      ? "0\u00a0%"
      : `${change < 0 ? "−" : "+"}${percent(Math.abs(change) / ideal)}`;
  return [
    row(steps[0][0], 0, ideal, units.show(ideal, "film")),
    ...steps
      .slice(1)
      .map(([name, film], at) => row(name, films[at], film, signed(film - films[at]))),
    row("Real oil", 0, real, html("strong", {}, units.show(real, "film"))),
  ].flat();
}

/** @param {Context} context */
export function lossesCard(context) {
  const { engine, tabs, units, value } = context;
  const [rows, caption] = [html("dl", { class: "losses" }), aside()];
  const steps = html(
    "div",
    {},
    html("div", { class: "toolbar" }, tabs(LOSSES_VIEW)),
    rows,
    caption,
  );
  const published = publishedCorrections(context);
  const element = card("Real oil: where the film went", steps, published.element);

  /**
   * @param {Known} known
   * @param {Contact} contact
   */
  function showSteps(known, contact) {
    const estimated = estimatedLosses(engine, contact, known.oil);
    const solved = solvedFilms(known.solving)?.explanation?.losses;
    const losses = solved?.[0].effect === "ideal" ? solved : estimated;
    const which = value(LOSSES_VIEW.key) === "central" ? "central" : "minimum";
    const place = (/** @type {Loss | undefined} */ loss) =>
      estimated.findIndex(({ effect }) => effect === loss?.effect);
    // A stage that did not converge is counted with the next.
    const name = (/** @type {number} */ at) =>
      estimated
        .slice(place(losses[at - 1]) + 1, place(losses[at]) + 1)
        .map(({ effect }) => NAMES[effect])
        .join(", ");
    patch(
      rows,
      ...waterfall(
        losses.map((loss, at) => [name(at), loss[which]]),
        units,
      ),
    );
    rows.classList.toggle("outdated", losses === estimated && known.solving.isRunning);
    patch(
      caption,
      losses === estimated
        ? "Estimated, in shares of the ideal film."
        : "Each effect is solved with those above it, in shares of the ideal film.",
    );
  }

  return {
    element,
    /**
     * @param {Known} known
     * @param {Contact} contact
     * @param {FilmPair} ideal The best that is known.
     * @returns The published corrections, if any apply.
     */
    show(known, contact, ideal) {
      steps.hidden = isIdeal(known.oil) || ideal.central === 0;
      if (!steps.hidden) showSteps(known, contact);
      const corrections = published.show(contact, ideal, known.oil);
      element.hidden = steps.hidden && !corrections;
      return corrections;
    },
  };
}
