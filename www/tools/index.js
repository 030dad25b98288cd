// The tools, in the order of the navigation. Each one's code loads when it is first shown.
// A `core` tool calls only the functions of the smaller engine: see src/wasm/mod.rs.

/** @import { Tool } from "../widget/tool.js" */

/** @type {{ id: string, title: string, core?: boolean, load: () => Promise<{ default: Tool }> }[]} */
export const TOOLS = [
  { id: "film", title: "Film thickness", core: true, load: () => import("./film.js") },
  { id: "maps", title: "Film maps", load: () => import("./maps.js") },
  { id: "inlet", title: "Inlet theory", load: () => import("./inlet.js") },
  { id: "traction", title: "Friction", load: () => import("./traction.js") },
  { id: "waviness", title: "Waviness and dents", load: () => import("./waviness.js") },
  { id: "asperity", title: "Roughness peaks", load: () => import("./asperity.js") },
  { id: "reference", title: "Formulas", core: true, load: () => import("./reference.js") },
];

/** @param {string} id */
export function findTool(id) {
  const tool = TOOLS.find((entry) => entry.id === id.trim().toLowerCase());
  if (tool) return tool;
  throw new Error(`There is no tool “${id}”. Choose one of: ${TOOLS.map((t) => t.id).join(", ")}.`);
}
