// How far the headline can be trusted, at length.

import { html } from "../../../ui/dom.js";
import { formatList } from "../../../ui/format.js";
import { table } from "../../../ui/table.js";
import { doubtRows, percent } from "../../physics/contact/doubt-words.js";
import { solvedFilms } from "./solving.js";

/** @import { Trust } from "../../../oilfilm.js" */
/** @import { Units } from "../../../ui/format.js" */
/** @import { Known } from "./answer.js" */

/** @type {Record<Trust, string>} */
export const TRUST = {
  good: "",
  rough:
    "This is a rough estimate: the contact is past the range of our fit and of the best formulas.",
  unreliable:
    "Past the range of our fit, no formula is reliable for a slender contact. The real minimum may be less than half of this.",
};

/**
 * @param {Known} known
 * @param {Units} units
 */
export function trustParagraphs({ film, oil, solving }, units) {
  const { recommendation } = film;
  const solved = solvedFilms(solving);
  const found = solved?.explanation?.doubt;
  const doubt = found?.parts.length ? found : undefined;
  const leftOut = [
    !oil.heat && "heating",
    !oil.shear && "shear thinning",
    !oil.supply && "starvation",
    "roughness",
    "any fault in the oil's laws",
    ...(doubt?.unknown ?? []),
  ];
  const [minimum, central] = [film.ideal.minimum, film.ideal.central].map((h) =>
    units.show(h, "film"),
  );
  /** @param {string | false | null | undefined | 0} text */
  const paragraph = (text) => !!text && html("p", {}, text);
  return [
    paragraph(
      doubt &&
        `The ± is what the contact does when each uncertain input is moved by its own uncertainty, added as squares. It leaves out ${formatList(leftOut)}.`,
    ),
    doubt &&
      table(
        "The uncertainty in the films",
        ["Source", "If off by", "Minimum", "Central"],
        doubtRows(doubt, ["minimum", "central"], units),
      ),
    paragraph(
      solved?.minimumError &&
        solved.centralError &&
        `The solver's numerical error is ±${percent(solved.minimumError)} in the minimum film and ±${percent(solved.centralError)} in the central one. It says only how well the equations were solved.`,
    ),
    paragraph(
      `By formula, for the ideal oil, the minimum film is ${minimum} and the central film ${central}. ${recommendation.reason}`,
    ),
  ];
}
