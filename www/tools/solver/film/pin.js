// Keeps one solution's curves on the chart, to compare the next with.

import { button } from "../../../ui/parts.js";

/** @import { Context } from "../../../widget/tool.js" */
/** @import { Picture, Pinned } from "./profile.js" */

/**
 * @param {Context} context
 * @param {() => Picture | undefined} present
 * @param {() => void} onChange
 */
export function pin({ engine, units, request, fail }, present, onChange) {
  /** @type {Pinned | undefined} */
  let pinned;
  const element = button("Pin curves", () => {
    try {
      const picture = present();
      pinned = pinned || !picture ? undefined : { ...picture, name: describe() };
      element.textContent = pinned ? "Unpin" : "Pin curves";
      onChange();
    } catch (error) {
      // An input is invalid.
      fail(error);
    }
  });

  function describe() {
    const { meanSpeed, viscosity } = engine.parameters(request("contact"));
    const load = engine.filmSweep(request("contact"), { variable: "load", points: 2 }).present;
    return `${units.show(meanSpeed, "speed")}, ${units.show(load, "force")}, ${units.show(viscosity, "viscosity")}`;
  }

  return {
    element,
    get: () => pinned,
    words: () => pinned && `Dashed: ${pinned.name}.`,
    /** @param {boolean} isPossible */
    offer: (isPossible) => (element.disabled = !pinned && !isPossible),
  };
}
