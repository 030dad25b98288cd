// The tools, in the order of the navigation. Each one's code loads when it is first shown.

/** @import { Tool } from "../widget/tool.js" */

/**
 * @typedef {object} Entry
 * @property {string} id
 * @property {string} title
 * @property {() => Promise<{ default: Tool }>} load
 * @property {boolean} [main] It has a link of its own, outside the menu.
 * @property {boolean} [core] It needs only the smaller engine: see src/wasm/mod.rs.
 */

/** @type {Record<string, Entry[]>} */
const SECTIONS = {
  Contact: [
    {
      id: "film",
      title: "Film thickness",
      main: true,
      core: true,
      load: () => import("./film.js"),
    },
    { id: "oil", title: "Oil and temperature", load: () => import("./oil.js") },
    { id: "design", title: "Reach a target film", load: () => import("./design.js") },
    { id: "batch", title: "Table of cases", load: () => import("./batch.js") },
    { id: "traction", title: "Friction", main: true, load: () => import("./traction.js") },
  ],
  Machines: [
    { id: "bearing", title: "Bearings", main: true, load: () => import("./bearing.js") },
    { id: "gears", title: "Gears", main: true, load: () => import("./gears.js") },
  ],
  Roughness: [
    { id: "asperity", title: "Roughness peaks", load: () => import("./asperity.js") },
    { id: "stribeck", title: "Stribeck curve", load: () => import("./stribeck.js") },
    { id: "waviness", title: "Waviness and dents", load: () => import("./waviness.js") },
    { id: "surface", title: "Measured surface", load: () => import("./surface.js") },
  ],
  "Test rig": [
    { id: "measurement", title: "Measured films", load: () => import("./measurement.js") },
    { id: "fringes", title: "Interferogram", load: () => import("./fringes.js") },
  ],
  Theory: [
    { id: "maps", title: "Film maps", load: () => import("./maps.js") },
    { id: "inlet", title: "Inlet theory", load: () => import("./inlet.js") },
    { id: "reference", title: "Formulas", core: true, load: () => import("./reference.js") },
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
