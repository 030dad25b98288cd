// The worst contact of a machine element, and what it means.

import { html, patch } from "../../../ui/dom.js";
import { lambdaMeaning, lambdaTile } from "../../../ui/lambda.js";
import { remark } from "../../../ui/notes.js";
import { aside, fold, tile } from "../../../ui/parts.js";
import { withDoubts } from "../../physics/contact/doubts.js";

/** @import { MachineContact, MachineFilm, Noted, WithHeat } from "../../../oilfilm.js" */
/** @import { Context } from "../../../widget/tool.js" */

const ROUGH =
  "The film is a rough estimate, past the range of our fit. “Solve”, below, gives a better one.";

const FITTED_HEAT =
  "The factor for heat is our own fit to the solver, for steel and an oil that thins under shear as usual ones do. For 19 contacts in 20 it is within 5 %, or 15 % with much sliding.";
const PUBLISHED_HEAT =
  "Past the range of our own fit, the factor for heat is a published one. With much sliding it can be wrong by a factor of two.";

/**
 * @param {Context} context
 * @param {object} words
 * @param {(contact: MachineContact) => string} words.place Completes "The film is thinnest…".
 * @param {string} words.rating Which standard this is no rating to.
 * @param {string} words.limits What the model leaves out.
 * @returns {(result: Noted<WithHeat<MachineFilm>>) => void}
 */
export function answerView({ engine, headline, summary, units, publish, warn }, words) {
  const [meaning, reasons] = [html("div"), html("div")];
  summary.append(meaning, aside(words.rating), fold("How far can I trust this?", reasons));
  const models = engine.models();

  return (result) => {
    const { contacts, heated, codedNotes } = result;
    const [thinnest, hardest] = [contacts[heated.thinnest], contacts[result.highestPressure]];
    const { lambdaRatio: lambda, minimum, isFitted } = heated.contacts[heated.thinnest];
    const { recommendation } = thinnest;
    // The heat is in these films, and so no longer a doubt on them.
    const doubts = { ...engine.doubts(thinnest.contact), heating: null };
    const place = thinnest.id === "thinnest-heated" ? "With heat" : `${thinnest.name}, with heat`;
    patch(
      headline,
      tile("Minimum film", units.show(minimum, "film"), withDoubts(place, doubts)),
      tile("Peak pressure", units.show(hardest.maxPressure, "pressure"), hardest.name),
      lambdaTile(lambda, false),
    );
    const verdict = lambda
      ? `. There it is ${lambdaMeaning(lambda, doubts)}`
      : ". Give a roughness to see whether it keeps the surfaces apart.";
    const rough = recommendation.trust === "good" ? [] : [remark("caution", ROUGH)];
    patch(
      meaning,
      minimum > 0 && html("p", {}, `The film is thinnest ${words.place(thinnest)}${verdict}`),
    );
    warn([...rough, ...codedNotes]);
    const onHeat =
      minimum > 0 &&
      `Without heat the film there is ${units.show(thinnest.minimum, "film")}. ${isFitted ? FITTED_HEAT : PUBLISHED_HEAT}`;
    const paragraphs = [recommendation.reason, onHeat, words.limits, lambda?.caveat];
    patch(reasons, ...paragraphs.map((text) => text && html("p", {}, text)));
    publish({
      ...result,
      minimum: contacts[result.thinnest].minimum,
      maxPressure: hardest.maxPressure,
      lambda: contacts[result.thinnest].lambdaRatio?.value ?? null,
      sources: models
        .filter((m) => m.id === recommendation.minimumModel)
        .map((m) => `${m.citation}.`),
    });
  };
}
