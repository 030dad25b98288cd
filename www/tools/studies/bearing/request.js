// The bearing that the form describes.

import { is } from "../../../ui/form/spec.js";

/** @import { RollingBearing } from "../../../oilfilm.js" */
/** @import { Form } from "../../../widget/tool.js" */

export const isByInside = is("bearing-by", "inside");
export const isDesignated = is("bearing-by", "designation");
export const isGreased = is("bearing-lubrication", "grease");

/**
 * @param {Form} form
 * @returns {RollingBearing}
 */
export function bearingRequest({ request, value }) {
  /** @type {Pick<RollingBearing, "lubricant" | "roughness">} */
  const shared = request("contact");
  /** @type {RollingBearing} */
  const own = request("bearing");
  // An empty one would be left out, and the error would then be about something else.
  const designation = isDesignated(value) && { designation: value("bearing-designation") };
  return { ...own, ...shared, ...designation, grease: isGreased(value) };
}
