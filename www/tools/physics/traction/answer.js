// The friction, what it means, and the numbers behind it.

import { html, patch } from "../../../ui/dom.js";
import { formatList, formatNumber } from "../../../ui/format.js";
import { remark } from "../../../ui/notes.js";
import { aside, facts, fold, tile } from "../../../ui/parts.js";
import { progressBar } from "../../../ui/progress.js";
import { table } from "../../../ui/table.js";
import { briefDoubt, doubtRows } from "../contact/doubt-words.js";
import { isHeating, isOnGuesses, isOnOpposedSurfaces } from "../contact/real-oil.js";
import { slideButton } from "../contact/speeds.js";
import { LAW_NAMES } from "./form.js";
import { POINTS } from "./solving.js";

/** @import { Note, Noted, Traction } from "../../../oilfilm.js" */
/** @import { Units } from "../../../ui/format.js" */
/** @import { Context } from "../../../widget/tool.js" */
/** @import { Solving } from "./solving.js" */

/** @param {Traction} quick */
function caveat({ constants }) {
  const guesses = [
    ...constants.filter(({ origin }) => origin === "guess").map(({ name }) => name),
    "the viscosity at the Hertz pressure",
  ];
  return `Friction is far less certain than film thickness. This answer rests on guesses, unless you have measured them: ${formatList(guesses)}.`;
}

const ROLLING =
  "Nothing slides in your contact, so it has no sliding friction. The curve shows what sliding would bring.";

/** @param {Note} note The form marks the guesses, and the summary tells of pure rolling. */
const isNews = (note) => !isOnGuesses(note) && note.code !== "no-sliding";

/** What only the quick model knows, and the solver leaves out too. */
const ALSO_OF_SOLVER = ["viscosity-capped"];

/**
 * The solver's answer, if it has one.
 * @param {Solving | undefined} solving
 */
export function solvedFriction(solving) {
  const own = solving?.own;
  return own && own.friction !== null ? { ...own, friction: own.friction } : undefined;
}

/**
 * @param {Noted<Traction>} quick
 * @param {Solving | undefined} solving
 */
function cautions(quick, solving) {
  const codedNotes = quick.codedNotes.filter(isNews);
  const solved = solvedFriction(solving);
  if (!solved) {
    const text = "The solver did not converge. This is the quick model's friction.";
    if (!solving || solving.isRunning) return codedNotes;
    const cause = solving.own?.codedNotes.filter(isOnOpposedSurfaces) ?? [];
    return [remark("warning", text), ...cause, ...codedNotes];
  }
  const text =
    "The oil has too little time to flow. Its elasticity, which only the quick model has, would change the friction by more than 5 %.";
  return [
    ...solved.codedNotes.filter(isNews),
    ...codedNotes.filter(({ code }) => ALSO_OF_SOLVER.includes(code)),
    ...codedNotes
      .filter(({ code }) => code === "elasticity-off")
      .map(() => remark("caution", text)),
  ];
}

/**
 * @param {Context} context
 * @param {Noted<Traction>} quick
 * @param {Solving | undefined} solving None if the quick model is wanted.
 */
function tiles({ units, value }, quick, solving) {
  const solved = solvedFriction(solving);
  const { friction, power, temperatureRise } = solved ?? quick;
  const doubt = solved?.explanation?.doubt;
  const law = LAW_NAMES[quick.law];
  const source =
    doubt && friction > 0
      ? briefDoubt(doubt, "friction")
      : `${solved ? "Solver" : "Quick model"}, ${law}`;
  const rolling = solved && `; rolling adds ${units.show(solved.rollingPower, "power")}`;
  const heating = solved ? "Highest rise in the film" : "Rise at mid-film";
  return [
    tile("Friction μ", formatNumber(friction, 2), source),
    tile("Power loss", units.show(power, "power"), `From sliding${rolling ?? ""}`),
    tile(
      "Film heating",
      units.show(isHeating(value) ? temperatureRise : null, "temperatureStep"),
      isHeating(value) ? heating : "Turned off",
    ),
  ];
}

/**
 * @param {Context} context
 * @returns {(quick: Noted<Traction>, solving: Solving | undefined) => void}
 */
export function answerView(context) {
  const { headline, summary, units } = context;
  const [words, reasons, closing] = [html("div"), html("div"), aside()];
  const offer = html("p", {}, slideButton(context, 0.1));
  const progress = progressBar("Solving");
  const trust = fold("How far can I trust this?", reasons);
  summary.append(words, offer, progress.element, trust, closing);

  return (quick, solving) => {
    const solved = solvedFriction(solving);
    const doubt = solved?.explanation?.doubt;
    patch(headline, ...tiles(context, quick, solving));
    const force = solved ? (solved.power ?? 0) / quick.slidingSpeed : quick.force;
    const meaning = `Sliding at ${units.show(quick.slidingSpeed, "speed")} over ${units.show(solved?.central ?? quick.film, "film")} of oil takes a force of ${units.show(force, "force")}.`;
    patch(words, html("p", {}, quick.slidingSpeed > 0 ? meaning : ROLLING));
    context.warn(cautions(quick, solving));
    offer.hidden = quick.slidingSpeed > 0;

    progress.element.hidden = !solving;
    const beside = quick.friction
      ? ` The quick model gives ${formatNumber(quick.friction, 2)}.`
      : "";
    if (solving?.isRunning)
      progress.show(
        solved ? "Solving more points…" : "By the quick model so far. Solving…",
        solving.points.length / POINTS,
      );
    else progress.show(solved ? `Solved numerically.${beside}` : "By the quick model.");
    trust.hidden = !solving;
    patch(
      reasons,
      html(
        "p",
        {},
        "Friction is far less certain than film thickness. The ± leaves out roughness, the oil's elasticity, and any fault in its laws at the Hertz pressure, which can be the greatest of all.",
      ),
      !!doubt?.parts.length &&
        table(
          "The uncertainty in the friction",
          ["Source", "If off by", "Friction"],
          doubtRows(doubt, ["friction"], units),
        ),
    );
    closing.hidden = !!solving;
    patch(closing, caveat(quick));
  };
}

/** @param {Traction} result */
export function lawTable({ laws, masterCurve }) {
  // No oil bears such a stress, so the digits would mean nothing.
  const show = (/** @type {number} */ friction) =>
    friction > 1 ? "over 1" : formatNumber(friction, 2);
  return table(
    "The friction coefficient by each shear law",
    ["Law", "Unheated", "Heated"],
    [
      ...laws.map(({ law, isothermal, thermal }) => [
        LAW_NAMES[law],
        show(isothermal),
        show(thermal),
      ]),
      ["Jacod's curve", show(masterCurve), "–"],
    ],
  );
}

/**
 * @param {Traction} result
 * @param {Units} units
 */
export function filmFacts(result, units) {
  return facts([
    ["Slide-roll ratio", "", formatNumber(result.slideRollRatio)],
    ["Shear rate", "", `${formatNumber(result.shearRate)}\u00a0/s`],
    ["Mean shear stress", "τ", units.show(result.meanStress, "pressure")],
    ["Hertz pressure", "p_H", units.show(result.maxPressure, "pressure")],
    ["Viscosity there", "η", units.show(result.maxViscosity, "viscosity")],
    ["Deborah number", "D", formatNumber(result.deborah, 2)],
  ]);
}
