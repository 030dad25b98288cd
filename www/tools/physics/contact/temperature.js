// A contact whose oil is known at more than one temperature.

/** @import { Contact, DataSheet, FluidAt } from "../../../oilfilm.js" */

/**
 * @param {Contact} contact
 * @returns {DataSheet | FluidAt | undefined} None for an oil that is given by viscosity and α.
 */
export function sheetOf({ lubricant }) {
  if ("fluid" in lubricant) return lubricant;
  return "dataSheet" in lubricant ? lubricant.dataSheet : undefined;
}

/**
 * @param {Contact} contact One that has a sheet.
 * @param {number} temperature
 * @returns {Contact}
 */
export function atTemperature(contact, temperature) {
  const sheet = { ...sheetOf(contact), temperature };
  const lubricant = "fluid" in sheet ? sheet : { ...contact.lubricant, dataSheet: sheet };
  return { ...contact, lubricant: /** @type {Contact["lubricant"]} */ (lubricant) };
}
