// The map itself: it fetches what the settings ask for, and shows it as it arrives.

import { html, patch } from "../../../ui/dom.js";
import { aside, button } from "../../../ui/parts.js";
import { progressBar } from "../../../ui/progress.js";
import { mapAxes, mapField, mapOutlines, moesChart } from "./plots.js";
import { formulaId, mapSize, usesSolver } from "./settings.js";
import { SolverMap, filmsOf, thinned } from "./solving.js";

/** @import { Returns } from "../../../engine/pool.js" */
/** @import { Task } from "../../../engine/task.js" */
/** @import { MapOptions, Parameters } from "../../../oilfilm.js" */
/** @import { PlotSeries } from "../../../ui/chart/plot.js" */
/** @import { Context } from "../../../widget/tool.js" */
/** @import { Films } from "./solving.js" */

/** @typedef {{ plane: MapOptions, title: string, marker: PlotSeries[], parameters: Parameters }} Subject */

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
  const frame = html("div", { class: "map-frame" }, chart.element);
  /** @type {Subject} */
  let subject;
  /** @type {number | undefined} */
  let drawnStride;

  function tell() {
    context.publish({ parameters: subject.parameters });
    const { solved, total } = solver.progress;
    const isUnfinished = usesSolver(value) && solved < total;
    toggle.hidden = !isUnfinished;
    patch(toggle, solver.isRunning ? "Cancel" : "Go on");
    const count = `${solved} of ${total} points`;
    if (!usesSolver(value)) progress.show("");
    else if (solver.isRunning) progress.show(`Solving: ${count}`, solved / total);
    else
      progress.show(
        solver.failure || (isUnfinished ? `Stopped at ${count}.` : `Finished all ${total} points.`),
      );
  }

  /** @returns {[films?: Films, formula?: Films]} */
  function data() {
    const source = formulaId(value);
    if (!usesSolver(value)) {
      const quantity = value("map") === "ratio" ? "ratio" : undefined;
      const map = formulaMap({
        ...subject.plane,
        source,
        quantity,
        size: mapSize(value, "formula"),
      });
      return [map && filmsOf(map)];
    }
    const { films, stride } = solver;
    if (!films || !stride) return [];
    if (value("map") !== "error") return [thinned(films, stride)];
    const formula = engine.kapitzaMap({ ...subject.plane, source, size: mapSize(value, "solver") });
    return [thinned(films, stride), thinned(filmsOf(formula), stride)];
  }

  function draw() {
    const { plane, title, marker } = subject;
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
    const field = mapField(value, films, formula);
    const outlines = borders && mapOutlines(value, borders);
    chart.show({ title, ...mapAxes(value, films), field, outlines, series: marker, onPick });
    const hasGaps = Array.prototype.some.call(field.values, Number.isNaN);
    const cause =
      usesSolver(value) && !formula
        ? "the solver does not reach 1 %"
        : formula
          ? "the formula has no value, or the solver does not reach 1 %"
          : "the formula has no such value";
    patch(
      caption,
      hasGaps && `Hatched: ${cause}. `,
      formula && "Above zero, the formula is too optimistic.",
    );
  }

  return {
    element: html(
      "div",
      {},
      frame,
      html("div", { class: "working" }, progress.element, toggle),
      caption,
    ),

    /** @param {Subject} next */
    show(next) {
      subject = next;
      if (!usesSolver(value)) solver.pause();
      else solver.follow({ ...next.plane, source: "solver", size: mapSize(value, "solver") });
      draw();
    },
  };
}
