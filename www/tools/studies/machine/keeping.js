// A machine's oil, which is its own or the one that the other tools share.

import { marked } from "../../../ui/form/spec.js";
import { lubricantGroup, lubricantLawsGroup } from "../../physics/contact/lubricant.js";

/** @import { Engine } from "../../../engine/load.js" */
/** @import { Values } from "../../../state/inputs.js" */
/** @import { Field, Group } from "../../../ui/form/spec.js" */

/** @param {Group} group A shared one, of which a machine may keep its own. */
export const kept = (group) => marked(group, { isKept: true });

export const OIL_LAWS = kept(lubricantLawsGroup);

/**
 * @param {Engine} engine
 * @param {string} tool
 * @param {Values} usual Its own oil's defaults.
 * @param {Field["hint"]} [hint] Names what else it keeps.
 * @returns {Group}
 */
export function oilGroup(engine, tool, usual, hint) {
  const oil = kept(lubricantGroup(engine));
  /** @type {Field} */
  const keeper = {
    key: `${tool}-own`,
    label: "Oil",
    hint,
    value: "own",
    options: [
      ["own", "This machine's own"],
      ["shared", "As in the other tools"],
    ],
    isKeeper: true,
  };
  const fields = oil.fields.map((field) => ({ ...field, ownValue: usual[field.key] }));
  return { ...oil, fields: [keeper, ...fields] };
}
