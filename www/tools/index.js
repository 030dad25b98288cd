// The tools, in the order of the navigation. Each one's code loads when it is first shown.

/** @import { Tool } from "../widget/tool.js" */

/**
 * @typedef {object} Entry
 * @property {string} id
 * @property {string} title
 * @property {() => Promise<{ default: Tool }>} load
 * @property {boolean} [main] It has a link in the bar at the top.
 * @property {boolean} [core] It needs only the smaller engine: see scripts/lib/engines.js.
 */

/** @type {Record<string, Entry[]>} */
const SECTIONS = {
  Contact: [
    {
      id: "film",
      title: "Film thickness",
      main: true,
      core: true,
      load: () => import("./solver/film.js"),
    },
    { id: "oil", title: "Oil and temperature", load: () => import("./physics/oil.js") },
    { id: "design", title: "Reach a target film", load: () => import("./studies/design.js") },
    { id: "batch", title: "Table of cases", load: () => import("./studies/batch.js") },
    { id: "traction", title: "Friction", main: true, load: () => import("./physics/traction.js") },
  ],
  Machines: [
    { id: "bearing", title: "Bearings", main: true, load: () => import("./studies/bearing.js") },
    { id: "gears", title: "Gears", main: true, load: () => import("./studies/gears.js") },
  ],
  Roughness: [
    {
      id: "asperity",
      title: "Roughness peaks",
      main: true,
      load: () => import("./studies/asperity.js"),
    },
    { id: "stribeck", title: "Stribeck curve", load: () => import("./studies/stribeck.js") },
    { id: "waviness", title: "Waviness and dents", load: () => import("./solver/waviness.js") },
    { id: "surface", title: "Measured surface", load: () => import("./formats/surface.js") },
  ],
  "Test rig": [
    { id: "measurement", title: "Measured films", load: () => import("./studies/measurement.js") },
    { id: "fringes", title: "Interferogram", load: () => import("./formats/fringes.js") },
  ],
  Theory: [
    { id: "maps", title: "Kapitza maps", main: true, load: () => import("./studies/maps.js") },
    { id: "inlet", title: "Inlet theory", load: () => import("./studies/inlet.js") },
    {
      id: "reference",
      title: "Formulas",
      core: true,
      load: () => import("./solver/reference.js"),
    },
  ],
};

export const TOOLS = Object.entries(SECTIONS).flatMap(([section, entries]) =>
  entries.map((entry) => ({ ...entry, section })),
);

/** @param {string} id */
export function findTool(id) {
  const tool = TOOLS.find((entry) => entry.id === id.trim().toLowerCase());
  if (tool) return tool;
  throw new Error(`There is no tool “${id}”. Choose one of: ${TOOLS.map((t) => t.id).join(", ")}.`);
}
