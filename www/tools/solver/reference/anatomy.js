// A solved ball, with the two films that every formula is about.

import { profilePlot } from "../film/profile.js";

/** @import { Task } from "../../../engine/task.js" */
/** @import { Contact, Preview } from "../../../oilfilm.js" */
/** @import { Context } from "../../../widget/tool.js" */

/** @type {Contact} */
const BALL = {
  geometry: { kind: "point", rx: 0.0127, ry: 0.0127 },
  ...{ modulus: 231e9, load: 20, u1: 1.5, u2: 1.5 },
  lubricant: { viscosity: 0.04, alpha: 20e-9 },
};

/** @param {Context} context */
export function anatomy(context) {
  const chart = context.chart();
  /** @type {Task<Preview | null>} */
  const task = context.task({
    onChange() {
      context.publish({});
      if (!task.value) return;
      const plot = profilePlot(task.value, "along");
      const { position, film } = task.value.details.along;
      const least = Math.min(...film);
      plot.series.push(
        { name: "Central film", x: [0], y: [task.value.central], color: "text", style: "marker" },
        {
          name: "Exit constriction",
          x: [position[film.indexOf(least)]],
          y: [least],
          color: 2,
          style: "marker",
        },
      );
      chart.show(plot);
    },
  });
  return {
    element: chart.element,
    show: () => task.keep(BALL, ({ call }) => call("follow", [BALL])),
  };
}
