// From a user's image or column of greys to a picture.

import { isInputError, refusal, unreadable } from "../../../engine/errors.js";
import { html } from "../../../ui/dom.js";
import { fileControl } from "../../../ui/file.js";
import { DRAG, TURNS } from "./form.js";

/** @import { DecodedPixels, PictureOptions } from "../../../oilfilm.js" */
/** @import { Run } from "../../../engine/task.js" */
/** @import { Context } from "../../../widget/tool.js" */

/** @typedef {{ name: string, bytes: Uint8Array, decoded?: DecodedPixels, image: () => Promise<ImageBitmap> }} OpenedPicture */

const MAX_BYTES = 80e6;
const MAX_PIXELS = 4096 * 4096;
const PNG_START = 0x89;

/**
 * The pixels of an image that the browser knows. The engine undoes their transfer curve.
 * @param {File} file
 */
async function pixelsOf(file) {
  const bitmap = await createImageBitmap(file, { colorSpaceConversion: "none" }).catch(() => {});
  if (!bitmap) return undefined;
  const { width, height } = bitmap;
  try {
    if (width * height > MAX_PIXELS)
      throw new Error(`It has ${width} × ${height} pixels. The limit is 4096 × 4096 in all.`);
    const canvas = /** @type {CanvasRenderingContext2D} */ (
      html("canvas", { width, height }).getContext("2d")
    );
    canvas.drawImage(bitmap, 0, 0);
    return { width, data: canvas.getImageData(0, 0, width, height).data };
  } finally {
    bitmap.close();
  }
}

/**
 * The picture to show in colour, decoded when it is first wanted.
 * @param {File} file
 */
function imageOf(file) {
  /** @type {Promise<ImageBitmap> | undefined} */
  let image;
  const refuse = () =>
    Promise.reject(refusal("", unreadable(file.name, "It is no colour picture.")));
  return () => (image ??= createImageBitmap(file).catch(refuse));
}

/**
 * @param {Run<any>["call"]} call
 * @param {OpenedPicture} opened
 * @param {PictureOptions} options
 */
export function readOpened(call, { name, bytes, decoded }, options) {
  return blamingFile(name, call("readPicture", [bytes, options, decoded]));
}

/**
 * @template T
 * @param {string} name The file's.
 * @param {Promise<T>} reading
 */
export function blamingFile(name, reading) {
  return reading.catch((error) => {
    const isOfFile = isInputError(error) && ["file", "grey"].includes(error.field);
    throw isOfFile ? refusal("", unreadable(name, error)) : error;
  });
}

/** @param {Context} context */
export function pictureOpener(context) {
  const hint = "A PNG, JPEG or BMP.";
  const control = fileControl(
    context,
    { label: "Open a picture", hint, pasting: "greys", maxBytes: MAX_BYTES },
    async (file) => {
      try {
        const bytes = new Uint8Array(await file.arrayBuffer());
        // A browser would cut a PNG's 16 bits to 8.
        const decoded = bytes[0] === PNG_START ? undefined : await pixelsOf(file);
        control.tell("");
        context.attach("interferogram", { name: file.name, bytes, decoded, image: imageOf(file) });
        // The circle gives the scale, so it is the first thing to place.
        context.set({ "fringe-source": "file", [DRAG.key]: "circle", [TURNS.key]: undefined });
      } catch (error) {
        control.tell(unreadable(file.name, error));
      }
    },
  );
  return control.element;
}
