// The picture of the contact. It follows a slider with the ideal contact, and then shows the solution.

import { html, patch } from "../../../ui/dom.js";
import { is } from "../../../ui/form/spec.js";
import { aside, button, card } from "../../../ui/parts.js";
import { isHeating } from "../../physics/contact/real-oil.js";
import { follower } from "./following.js";
import { heatFacts, particulars } from "./particulars.js";
import { pin } from "./pin.js";
import { isOffScale } from "./profile.js";
import { areFilmsFinal, solvedFilms } from "./solving.js";
import { STRESS_VIEW, stressFacts, stressMap, stressRequest } from "./subsurface.js";
import {
  INSIDE_VIEW,
  INSIDE_VIEWS,
  LINE_OPTIONS,
  WAVELENGTH_VIEW,
  heldTo,
  viewPlots,
} from "./views.js";

/** @import { Task } from "../../../engine/task.js" */
/** @import { Contact, Noted, Subsurface } from "../../../oilfilm.js" */
/** @import { Plot } from "../../../ui/chart/plot.js" */
/** @import { Context, Stage } from "../../../widget/tool.js" */
/** @import { Picture } from "./profile.js" */
/** @import { Solving } from "./solving.js" */

/** @typedef {NonNullable<ReturnType<typeof solvedFilms>> & Picture} Solved */

const WORDS = {
  solved: "Your contact, solved. The oil flows to the right.",
  dragged: "Isothermal, ideal oil. Let go to solve yours.",
  offScale: "Isothermal, and off the scale. Let go to rescale.",
  sketch: "Isothermal, ideal oil, until yours is solved.",
  solving: "Solving…",
  none: "There is no numerical solution to show.",
};

/**
 * @param {Context} context
 * @param {() => void} onChange Called when more is known, unless a slider is held.
 */
export function insideStage(context, onChange) {
  const { units, value } = context;
  const charts = [context.chart(), context.chart()];
  const pictures = html("div", { class: "charts inside" }, ...charts.map((chart) => chart.element));
  const [status, caption, numbers] = [html("span"), aside(), html("div")];
  const facts = card("Inside the contact", numbers);
  const unheated = html(
    "p",
    {},
    "With heating off, all is at the inlet's temperature. ",
    button("Switch heating on", () => context.set({ heating: "on" })),
  );
  /** @type {Task<Noted<Subsurface>>} */
  const stress = context.task({ onChange });
  const ideal = follower(context, () => (context.isDragging() ? showDragged() : onChange()));
  const pinning = pin(context, () => resting, onChange);
  /** @type {Picture | undefined} The last one that was not dragged. */
  let resting;
  /** @type {Plot[] | undefined} Those whose axes a drag keeps. */
  let held;
  /** The inputs' revision when the drag began. Its pictures lag, and are seldom of the present one. */
  let dragStart = Infinity;
  /** @type {unknown[]} What the charts show now. */
  let drawn = [];

  /** @param {unknown[]} parts All that the pictures rest on, but for the views. */
  function isNew(...parts) {
    const wanted = [
      ...parts,
      pinning.get(),
      units.system(),
      ...INSIDE_VIEWS.map(({ key }) => value(key)),
    ];
    const isSame = wanted.every((part, i) => part === drawn[i]);
    drawn = wanted;
    return !isSame;
  }

  /** @param {Plot[]} plots */
  const draw = (plots) => charts.forEach((chart, i) => chart.show(plots[i]));

  /** @type {(words: string, isCurrent: boolean) => void} */
  function tell(words, isCurrent) {
    patch(status, words);
    pictures.classList.toggle("outdated", !isCurrent);
  }

  function showDragged() {
    const preview = ideal.since(dragStart);
    if (!preview) return tell(WORDS.dragged, false);
    const plotsOf = (/** @type {Picture} */ one) =>
      viewPlots(context, one, { pinned: pinning.get(), isRelative: true });
    const axes = (held ??= plotsOf(resting ?? preview));
    pictures.hidden = false;
    tell(isOffScale(axes[axes.length - 1], preview) ? WORDS.offScale : WORDS.dragged, true);
    if (isNew(preview, axes)) draw(plotsOf(preview).map((plot, i) => heldTo(plot, axes[i])));
  }

  /**
   * @param {Contact} contact
   * @param {Solved} solution
   */
  function showSolved(contact, solution) {
    const [view, heat] = [value(INSIDE_VIEW.key), solution.fields?.temperature];
    resting = solution;
    tell(pinning.words() ?? WORDS.solved, true);
    if (!isNew(solution.minimum, solution.details.field.x.length, context.revision(), stress.value))
      return;
    if (stress.value) {
      const { element, notes } = stressFacts(stress.value, units);
      draw([stressMap(stress.value, value(STRESS_VIEW.key))]);
      patch(caption, `${stressRequest(context, contact, solution).caption} ${notes}`);
      return patch(numbers, element);
    }
    draw(viewPlots(context, solution, { pinned: pinning.get(), heat }));
    const isOfHeat = view === "temperature" && heat;
    patch(
      numbers,
      isOfHeat ? heatFacts(solution, units) : particulars(solution, solution.details, units),
    );
  }

  /** @param {Contact} contact */
  function showUnsolved(contact) {
    // Typing only dims the last picture: a keystroke has no time to draw, and nothing jumps.
    if (!resting) ideal.ask(contact);
    const preview = ideal.since(context.revision());
    tell(preview ? WORDS.sketch : WORDS.solving, !!preview);
    if (!preview || !isNew(preview)) return;
    resting = preview;
    draw(viewPlots(context, preview, { pinned: pinning.get() }));
  }

  /**
   * @param {Contact | undefined} contact None if it is at rest.
   * @param {Solving} solving
   */
  function show(contact, solving) {
    const found = solvedFilms(solving);
    const solution = found?.details ? { ...found, details: found.details } : undefined;
    const view = value(INSIDE_VIEW.key);
    if (contact && solution && view === "stress" && areFilmsFinal(solving)) {
      stress.follow(({ call }) =>
        call("subsurfaceStress", [contact, stressRequest(context, contact, solution).options]),
      );
    } else stress.clear();
    const isKnown = solution && (view !== "stress" || stress.value);
    numbers.classList.toggle("outdated", !isKnown);
    caption.hidden = view !== "stress";
    unheated.hidden = view !== "temperature" || isHeating(value);
    pinning.offer(!!solution && view !== "stress" && view !== "temperature");

    if (contact && context.isDragging()) {
      dragStart = Math.min(dragStart, context.revision());
      ideal.ask(contact);
      return showDragged();
    }
    [held, dragStart] = [undefined, Infinity];
    pictures.hidden = !solution && !solving.isRunning;
    if (!contact || pictures.hidden) tell(WORDS.none, false);
    else if (isKnown) showSolved(contact, solution);
    else showUnsolved(contact);
    facts.hidden = pictures.hidden || !numbers.hasChildNodes();
  }

  /** @type {Stage} */
  const stage = {
    title: "The contact",
    controls: [
      context.tabs({ ...INSIDE_VIEW, when: is("kind", "point") }),
      context.tabs({ ...INSIDE_VIEW, options: LINE_OPTIONS, when: is("kind", "line") }),
      context.menu(STRESS_VIEW),
    ],
    picture: [unheated, pictures, context.slider(WAVELENGTH_VIEW)],
    status: html("div", { class: "status" }, status, pinning.element),
    caption: [caption],
  };
  return { stage, facts, show };
}
