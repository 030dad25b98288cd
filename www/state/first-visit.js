// What a visit starts with when its address is no stored link. The fields' own defaults cannot
// change, since stored links and widgets that leave them out rest on them.

/** @import { Inputs, Values } from "./inputs.js" */

/** @type {Values} */
export const FIRST_VISIT = { heating: "on", "shear-thinning": "on" };

/** The first example rolls, and has no friction to show. This one has the same mean speed. */
export const SLIDING_EXAMPLE = { u1: "1.05 m/s", u2: "0.95 m/s" };

const MACHINES = ["bearing", "gears"];
const FIRST_MAP = { "map-by": "fit", "map-against": "fit", "map-span": "machines" };

/**
 * Unless it has been set up, Friction starts with the solver and the contact's own sliding,
 * Kapitza maps with our fit, and a machine with an oil of its own.
 * @param {string} tool One that was not opened with values of its own, from a link or a case.
 * @param {Inputs} inputs
 */
export function startTool(tool, inputs) {
  const keys = Object.keys(inputs.all());
  if (tool === "maps" && !keys.some((key) => key.startsWith("map"))) inputs.set(FIRST_MAP);
  if (MACHINES.includes(tool) && !keys.some((key) => key.startsWith(`${tool}-`)))
    inputs.set({ [`${tool}-own`]: "own" });
  if (tool !== "traction" || keys.some((key) => key.startsWith("traction-"))) return;
  const isUntouched = keys.every(
    (key) =>
      key === "units" ||
      key in FIRST_VISIT ||
      key in FIRST_MAP ||
      MACHINES.includes(key.split("-")[0]),
  );
  inputs.set({
    "traction-method": "solver",
    "traction-sliding": "contact",
    ...(isUntouched && SLIDING_EXAMPLE),
  });
}
