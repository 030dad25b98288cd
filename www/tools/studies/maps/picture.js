// The map itself: it fetches what the settings ask for, and shows it as it arrives.

import { html, patch } from "../../../ui/dom.js";
import { aside, button } from "../../../ui/parts.js";
import { progressBar } from "../../../ui/progress.js";
import { OWN_FIT } from "../../papers.js";
import { mapAxes, mapField, mapOutlines, moesChart } from "./plots.js";
import { formulaId, mapSize, usesFormula, usesSolver } from "./settings.js";
import { SolverMap, filmsOf, thinned } from "./solving.js";

/** @import { Returns } from "../../../engine/pool.js" */
/** @import { Task } from "../../../engine/task.js" */
/** @import { MapOptions, Parameters } from "../../../oilfilm.js" */
/** @import { PlotSeries } from "../../../ui/chart/plot.js" */
/** @import { Context } from "../../../widget/tool.js" */
/** @import { Films } from "./solving.js" */

/** @typedef {{ plane: MapOptions, title: (source: string) => string, marker: PlotSeries[], parameters: Parameters }} Subject */

const BY_FIT =
  "Inside its range, our fit is within 1.5 % of the solver for 19 contacts in 20. Choose “Solver” to check it. ";
const STANDS_IN = "This is our fit, until the solver has its first picture. ";

/**
 * The result of an engine call in a worker, kept while its options stay the same.
 * @template {"kapitzaMap" | "mapOverlays"} K
 * @param {Context} context
 * @param {K} name
 * @param {() => void} onReady
 */
function latest(context, name, onReady) {
  /** @type {Task<Returns[K]>} */
  const task = context.task({ onChange: onReady });
  return (/** @type {MapOptions} */ options) => {
    task.keep(options, ({ call }) => call(name, [options]));
    return task.value;
  };
}

/**
 * @param {Context} context
 * @param {(x: number, y: number) => void} onPick
 */
export function mapPicture(context, onPick) {
  const { engine, value } = context;
  const chart = context.chart();
  const progress = progressBar("Solving the map");
  const solver = new SolverMap(context, () => (solver.stride === drawnStride ? tell() : draw()));
  const formulaMap = latest(context, "kapitzaMap", draw);
  const overlays = latest(context, "mapOverlays", draw);
  const toggle = button("Cancel", () => {
    if (solver.isRunning) solver.stop();
    else solver.resume();
    tell();
  });
  const caption = aside();
  const frame = html("div", { class: "awaited" }, chart.element);
  const working = html("div", { class: "working" }, progress.element, toggle);
  /** @type {Subject} */
  let subject;
  /** @type {number | undefined} */
  let drawnStride;

  function tell() {
    context.publish({ parameters: subject.parameters });
    const { solved, total } = solver.progress;
    const isUnfinished = usesSolver(value) && solved < total;
    toggle.hidden = !isUnfinished;
    working.hidden = !usesSolver(value);
    patch(toggle, solver.isRunning ? "Cancel" : "Go on");
    const count = `${solved} of ${total} points`;
    if (solver.isRunning) progress.show(`Solving: ${count}`, solved / total);
    else
      progress.show(
        solver.failure || (isUnfinished ? `Stopped at ${count}.` : `Finished all ${total} points.`),
      );
  }

  /** @type {Map<string, Films>} The last few that were worked out on the page. */
  const instant = new Map();

  /**
   * @param {string} source
   * @param {[number, number]} size
   */
  function atOnce(source, size) {
    const options = { ...subject.plane, source, size };
    const key = JSON.stringify(options);
    const films = instant.get(key) ?? filmsOf(engine.kapitzaMap(options));
    if (instant.size > 4) instant.clear();
    instant.set(key, films);
    return films;
  }

  /** Our fit stands in for the solver until that has a picture of its own. */
  const showsFit = () =>
    usesSolver(value) ? !solver.stride : value("map") === "error" || !usesFormula(value);

  /** @returns {[films?: Films, formula?: Films]} */
  function data() {
    const [source, isOfError] = [formulaId(value), value("map") === "error"];
    const { films, stride } = solver;
    if (showsFit()) {
      const size = mapSize(value, "fit");
      return [atOnce(OWN_FIT, size), isOfError ? atOnce(source, size) : undefined];
    }
    if (usesSolver(value) && films && stride) {
      const formula = isOfError ? atOnce(source, mapSize(value, "solver")) : undefined;
      return [thinned(films, stride), formula && thinned(formula, stride)];
    }
    const quantity = value("map") === "ratio" ? "ratio" : undefined;
    const map = formulaMap({ ...subject.plane, source, quantity, size: mapSize(value, "formula") });
    return [map && filmsOf(map)];
  }

  function draw() {
    const { plane, marker } = subject;
    const title = subject.title(showsFit() ? "Our fit" : "Solver");
    drawnStride = solver.stride;
    tell();
    const borders = overlays({ ...plane, size: [80, 80] });
    const [films, formula] = data();
    // The last picture stays, dimmed, so that nothing jumps.
    frame.classList.toggle("outdated", !films);
    if (!films) return;
    if (value("map") === "chart") {
      const { series, ...axes } = moesChart(value, films);
      patch(caption, "A curve has gaps where its source has no value.");
      return chart.show({ title, ...axes, series: [...series, ...marker] });
    }
    const field = mapField(value, films, formula, showsFit());
    const outlines = borders && mapOutlines(value, borders);
    chart.show({ title, ...mapAxes(value, films), field, outlines, series: marker, onPick });
    const hasGaps = Array.prototype.some.call(field.values, Number.isNaN);
    const lacking = [
      usesFormula(value) && "the formula has no such value",
      showsFit() && "our fit does not cover this oil",
      !showsFit() && usesSolver(value) && "the solver does not reach 1 %",
    ];
    patch(
      caption,
      showsFit() && (usesSolver(value) ? STANDS_IN : BY_FIT),
      hasGaps && `Hatched: ${lacking.filter(Boolean).join(", or ")}. `,
      formula && "Above zero, the formula is too optimistic.",
    );
  }

  return {
    element: html("div", {}, frame, working),
    caption,

    /** @param {Subject} next */
    show(next) {
      subject = next;
      if (!usesSolver(value)) solver.pause();
      else solver.follow({ ...next.plane, source: "solver", size: mapSize(value, "solver") });
      draw();
    },
  };
}
