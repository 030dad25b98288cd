// The passage as an animated GIF.

import { paint } from "../../../ui/chart/canvas.js";
import { inDisplayUnits } from "../../../ui/chart/plot.js";
import { paperLook } from "../../../figures/paper.js";
import { html } from "../../../ui/dom.js";
import { download } from "../../../ui/download.js";
import { button } from "../../../ui/parts.js";

/** @import { Run, Task } from "../../../engine/task.js" */
/** @import { Context } from "../../../widget/tool.js" */
/** @import { Reel } from "./player.js" */

const LABEL = "Save as GIF";
/** Each of the two charts. Together they fill the width of a slide. */
const FORMAT = { millimetres: 120, dotsPerInch: 144, hasTitle: true };
const SECONDS = { frame: 0.06, last: 0.8 };

/**
 * @param {Context} context
 * @param {() => Reel | undefined} reelNow
 * @param {HTMLElement} element Whose colours the charts have.
 */
export function animationSaver(context, reelNow, element) {
  const { engine, units } = context;
  const rest = () => (control.textContent = LABEL);
  /** @type {Task<void>} */
  const task = context.task({ onStop: rest, onChange: rest });
  const control = button(LABEL, () => {
    const reel = reelNow();
    if (task.isRunning) task.cancel();
    else if (reel) task.start((run) => save(run, reel));
  });
  /** @type {object | undefined} */
  let source;

  /**
   * Both charts side by side, as they are printed.
   * @param {Reel} reel
   * @returns {(time: number) => ImageData}
   */
  function camera(reel) {
    const shownAt = (/** @type {number} */ time) =>
      reel.plotsAt(time).map((plot) => {
        const series = plot.series.filter(({ isSpare }) => !isSpare);
        return { plot: inDisplayUnits({ ...plot, series }, units), engine, element };
      });
    const looks = shownAt(0).map((shown) => paperLook(shown, FORMAT));
    const height = Math.max(...looks.map((look) => look.height));
    const [part, whole] = [html("canvas"), html("canvas")];
    const pen = /** @type {CanvasRenderingContext2D} */ (
      whole.getContext("2d", { willReadFrequently: true })
    );
    return (time) => {
      shownAt(time).forEach(({ plot }, i, all) => {
        paint(engine, part, plot, { ...looks[i], height });
        if (i === 0) Object.assign(whole, { width: all.length * part.width, height: part.height });
        pen.drawImage(part, i * part.width, 0);
      });
      return pen.getImageData(0, 0, whole.width, whole.height);
    };
  }

  /**
   * @param {Run<void>} run
   * @param {Reel} reel
   */
  async function save({ call }, reel) {
    const [shoot, last] = [camera(reel), reel.count - 1];
    control.textContent = "Stop (0\u00a0%)";
    const palette = await call("gifPalette", [shoot(0.5).data]);
    const pieces = [];
    for (let index = 0; index <= last; index++) {
      const { data, width } = shoot(index / last);
      const [isFirst, isLast] = [index === 0, index === last];
      const piece = { width, isFirst, isLast, duration: isLast ? SECONDS.last : SECONDS.frame };
      pieces.push(await call("gifPiece", [data, palette, piece]));
      control.textContent = `Stop (${Math.floor((100 * index) / last)}\u00a0%)`;
    }
    download("passage", "gif", new Blob(/** @type {BlobPart[]} */ (pieces), { type: "image/gif" }));
  }

  return {
    element: control,
    /** @param {Reel | undefined} reel */
    offer(reel) {
      if (reel?.source !== source) task.cancel();
      source = reel?.source;
      control.hidden = reel?.count === 1;
      control.disabled = !reel || !!reel.isComing;
    },
  };
}
