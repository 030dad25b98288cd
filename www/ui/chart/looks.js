// Colours and dashes for more formulas than the palette has colours.

import { PALETTE_SIZE } from "./canvas.js";

/** @import { PlotSeries } from "./plot.js" */

/**
 * Two that get the same colour differ in their dashes. Those of another regime are dotted.
 * @param {{ inRegime: boolean }[]} formulas
 * @returns {Pick<PlotSeries, "color" | "style">[]}
 */
export function formulaLooks(formulas) {
  let dotted = 0;
  return formulas.map(({ inRegime }, index) => {
    if (!inRegime) return { color: dotted++, style: "dotted" };
    const isDashed = (index + Math.floor(index / PALETTE_SIZE)) % 2 === 1;
    return { color: index, style: isDashed ? "dashed" : "solid" };
  });
}
