// The answer: the estimate at once, and the solver's in its place.

import { html, patch } from "../../../ui/dom.js";
import { beforeHeat } from "../../../ui/lambda.js";
import { remark } from "../../../ui/notes.js";
import { tile } from "../../../ui/parts.js";
import { doubtsOf, isHeated } from "../../physics/contact/doubts.js";
import { isOnGuesses } from "../../physics/contact/real-oil.js";
import { estimatedMeaning, estimatedTiles, percent } from "./estimate.js";
import { isRound } from "./fields.js";

/** @import { Moment, Note, Noted, Passage, Waviness } from "../../../oilfilm.js" */
/** @import { Units } from "../../../ui/format.js" */
/** @import { Context } from "../../../widget/tool.js" */

/** @typedef {Noted<Passage> & { [K in "thinnest" | "highest" | "smooth"]: NonNullable<Passage[K]> }} Found */

/** @param {Note} note */
const isOnSpike = ({ code }) => code === "peak-unresolved";

const FOR_RIDGES = " It is for ridges right across.";

/** @param {number | null | undefined} error */
const within = (error) =>
  error ? ` ±\u00a0${Math.max(1, Math.ceil(100 * error - 0.05))}\u00a0%` : "";

/**
 * @param {Noted<Passage> | undefined} passage
 * @returns {passage is Found}
 */
export const isFound = (passage) => !!(passage?.thinnest && passage.highest && passage.smooth);

/**
 * For the page round a widget: all but the pictures.
 * @param {Passage} passage
 */
export function plainNumbers({ thinnest, highest, smooth, ...rest }) {
  const plain = (/** @type {Moment | null} */ moment) =>
    moment && { value: moment.value, x: moment.x, y: moment.y, position: moment.frame.position };
  return {
    ...rest,
    frames: rest.frames.length,
    smooth: smooth && { ...smooth, along: undefined },
    thinnest: plain(thinnest),
    highest: plain(highest),
  };
}

/**
 * @param {Found} passage
 * @param {Units} units
 * @param {boolean} isHot
 */
function solvedTiles(
  { amplitudeRatio, centreFilm, thinnest, highest, smooth, touch, converged },
  units,
  isHot,
) {
  const film = (/** @type {number} */ height) => units.show(height, "film");
  const pressure = (/** @type {number} */ stress) => units.show(stress, "pressure");
  const change = centreFilm.reduce((far, one) =>
    Math.abs(one - smooth.central) > Math.abs(far - smooth.central) ? one : far,
  );
  const centre =
    centreFilm.length === 1
      ? "Central film"
      : `Centre, at ${change > smooth.central ? "most" : "least"}`;
  const until = converged ? undefined : touch ? "until they touch" : "until it stopped";
  return [
    amplitudeRatio === null
      ? tile(centre, film(change), until ?? `from ${film(smooth.central)}`)
      : tile("Amplitude left", percent(amplitudeRatio), "solved"),
    tile("Peak pressure", pressure(highest.value), until ?? `from ${pressure(smooth.maxPressure)}`),
    touch
      ? tile("Thinnest film", "Touches", `under ${film(touch.film)}`)
      : tile(
          "Thinnest film",
          film(thinnest.value),
          isHot ? beforeHeat() : (until ?? `from ${film(smooth.minimum)}`),
        ),
  ];
}

/**
 * Where an extreme is, and where the feature then is.
 * @param {Moment} moment
 * @param {Units} units
 */
export function placeOf({ x, y, frame }, units) {
  const size = (/** @type {number} */ length) => units.show(length, "size", frame.along.x.at(-1));
  return `x\u00a0=\u00a0${size(x)}${y === 0 ? "" : `, y\u00a0=\u00a0${size(y)}`}`;
}

/**
 * @param {Found} passage
 * @param {Units} units
 */
function solvedMeaning(
  { thinnest, highest, smooth, errors, amplitudeRatio, converged, codedNotes },
  units,
) {
  if (!converged)
    return "The passage stops early, so these figures are only of the part before that.";
  const ratio =
    amplitudeRatio === null
      ? ""
      : `At the centre, the wave keeps ${percent(amplitudeRatio)} of its height. `;
  const film = `${units.show(thinnest.value, "film")}${within(errors?.thinnest)}`;
  const doubt = codedNotes.some(isOnSpike)
    ? " or more in a spike finer than the grid"
    : within(errors?.highest);
  const pressure = `${units.show(highest.value, "pressure")}${doubt}`;
  return `${ratio}The film is thinnest, ${film}, at ${placeOf(thinnest, units)}: ${percent(thinnest.value / smooth.minimum)} of the smooth minimum. The pressure is highest, ${pressure}, at ${placeOf(highest, units)}. These errors are numerical only: heat enters only as a thinner oil, and the surfaces are elastic.`;
}

/**
 * @param {Context} context
 * @param {object} known
 * @param {Noted<Waviness>} [known.estimate]
 * @param {Noted<Passage>} [known.passage]
 * @param {boolean} known.isPreferred Whether the solver's answer takes the estimate's place.
 * @param {string} [known.obstacle]
 */
export function showAnswer(context, { estimate, passage, isPreferred, obstacle }) {
  const { request, headline, summary, units, value, warn } = context;
  const doubts = doubtsOf(context, request("contact"));
  const solved = isPreferred && isFound(passage) ? passage : undefined;
  const awaited = ["Central film", "Peak pressure", "Thinnest film"].map((label) =>
    tile(label, "…", passage ? "not solved" : "solving"),
  );
  const isHot = isHeated(doubts);
  patch(
    headline,
    ...(solved
      ? solvedTiles(solved, units, isHot)
      : estimate
        ? estimatedTiles(estimate, units, isHot)
        : awaited),
  );

  const isOfRidges = isRound(value) || "wavelengthY" in /** @type {object} */ (request("solved"));
  const estimated =
    estimate &&
    estimatedMeaning(estimate, units, value("waviness-shape")) + (isOfRidges ? FOR_RIDGES : "");
  patch(
    summary,
    solved && html("p", {}, solvedMeaning(solved, units)),
    estimated && html("p", {}, estimated),
  );

  const unsolved = obstacle
    ? [remark("caution", `${obstacle} So there is only the estimate.`)]
    : [];
  const ofSolver = passage?.codedNotes.filter((note) =>
    solved ? !isOnSpike(note) : ["surfaces-touch", "not-converged"].includes(note.code),
  );
  const ofEstimate = solved ? [] : (estimate ?? doubts).codedNotes;
  // The form marks the guesses.
  warn([...[...(ofSolver ?? []), ...ofEstimate].filter((note) => !isOnGuesses(note)), ...unsolved]);
}
