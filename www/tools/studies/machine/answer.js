// The worst contact of a machine element, and what it means.

import { html, patch } from "../../../ui/dom.js";
import { lambdaMeaning, lambdaTile } from "../../../ui/lambda.js";
import { noteWarnings, remark } from "../../../ui/notes.js";
import { aside, fold, tile } from "../../../ui/parts.js";
import { isHeated, withDoubts } from "../../physics/contact/doubts.js";

/** @import { MachineContact, MachineFilm, Noted } from "../../../oilfilm.js" */
/** @import { Context } from "../../../widget/tool.js" */

const ROUGH =
  "The film is a rough estimate, past the range of the best formulas. “Solve”, below, gives a better one.";

/**
 * @param {Context} context
 * @param {object} words
 * @param {(contact: MachineContact) => string} words.place Completes "The film is thinnest…".
 * @param {string} words.rating Which standard this is no rating to.
 * @param {string} words.limits What the model leaves out.
 * @returns {(result: Noted<MachineFilm>) => void}
 */
export function answerView({ engine, headline, summary, units, publish }, words) {
  const [meaning, reasons] = [html("div"), html("div")];
  summary.append(meaning, aside(words.rating), fold("How far can I trust this?", reasons));
  const models = engine.models();

  return (result) => {
    const { contacts, codedNotes } = result;
    const [thinnest, hardest] = [contacts[result.thinnest], contacts[result.highestPressure]];
    const { lambdaRatio: lambda, recommendation, minimum } = thinnest;
    const doubts = engine.doubts(thinnest.contact);
    patch(
      headline,
      tile("Minimum film", units.show(minimum, "film"), withDoubts(thinnest.name, doubts)),
      tile("Peak pressure", units.show(hardest.maxPressure, "pressure"), hardest.name),
      lambdaTile(lambda, isHeated(doubts)),
    );
    const verdict = lambda
      ? `. There it is ${lambdaMeaning(lambda, doubts)}`
      : ". Give a roughness to see whether it keeps the surfaces apart.";
    const rough = recommendation.trust === "good" ? [] : [remark("caution", ROUGH)];
    patch(
      meaning,
      minimum > 0 && html("p", {}, `The film is thinnest ${words.place(thinnest)}${verdict}`),
      ...noteWarnings([...rough, ...codedNotes], units),
    );
    const paragraphs = [recommendation.reason, words.limits, lambda?.caveat];
    patch(reasons, ...paragraphs.map((text) => text && html("p", {}, text)));
    publish({
      ...result,
      minimum,
      maxPressure: hardest.maxPressure,
      lambda: lambda?.value ?? null,
      sources: models
        .filter((m) => m.id === recommendation.minimumModel)
        .map((m) => `${m.citation}.`),
    });
  };
}
