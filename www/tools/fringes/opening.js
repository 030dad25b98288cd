// From a user's image or column of greys to a picture.

import { explain } from "../../engine/errors.js";
import { html } from "../../ui/dom.js";
import { fileControl } from "../../ui/file.js";
import { TURNS } from "./form.js";

/** @import { GreyPicture } from "../../oilfilm.js" */
/** @import { Context } from "../../widget/tool.js" */

/** @typedef {{ name: string, image: ImageData | GreyPicture }} OpenedPicture */

const MAX_BYTES = 80e6;
const MAX_TEXT_BYTES = 2e6;
const MAX_PIXELS = 4096 * 4096;

/** @param {ImageBitmap} bitmap */
function pixelsOf(bitmap) {
  const { width, height } = bitmap;
  try {
    if (width * height > MAX_PIXELS)
      throw new Error(`It has ${width} × ${height} pixels. The limit is 4096 × 4096 in all.`);
    const canvas = /** @type {CanvasRenderingContext2D} */ (
      html("canvas", { width, height }).getContext("2d")
    );
    canvas.drawImage(bitmap, 0, 0);
    return canvas.getImageData(0, 0, width, height);
  } finally {
    bitmap.close();
  }
}

/**
 * @param {OpenedPicture["image"]} image
 * @param {string} channel An index into red, green and blue, or "mean".
 * @returns {GreyPicture}
 */
export function greyOf(image, channel) {
  if ("grey" in image) return image;
  const { width, height, data } = image;
  const [r, g, b] = channel === "mean" ? [0, 1, 2] : Array(3).fill(Number(channel));
  const grey = new Float32Array(width * height);
  for (let i = 0; i < grey.length; i++)
    grey[i] = (data[4 * i + r] + data[4 * i + g] + data[4 * i + b]) / 3;
  return { width, height, grey };
}

/** @param {Context} context */
export function pictureOpener({ engine, attach, set }) {
  /** @param {File} file */
  async function decode(file) {
    // A colour profile would bend the greys, which must stay proportional to the light.
    const bitmap = await createImageBitmap(file, { colorSpaceConversion: "none" }).catch(
      () => undefined,
    );
    if (bitmap) return pixelsOf(bitmap);
    const isText = /^text\/|^$|excel/.test(file.type) && file.size <= MAX_TEXT_BYTES;
    if (!isText) throw new Error("It is not a PNG, JPEG or BMP image, or it is damaged.");
    try {
      return engine.readGreyColumn(new Uint8Array(await file.arrayBuffer()));
    } catch (cause) {
      throw new Error(`It is neither an image nor a column of grey values. ${explain(cause)}`, {
        cause,
      });
    }
  }

  const hint = "A PNG, JPEG or BMP taken in light of one wavelength.";
  const control = fileControl(
    { label: "Open a picture", hint, pasting: "grey values", maxBytes: MAX_BYTES },
    async (file) => {
      try {
        attach("interferogram", { name: file.name, image: await decode(file) });
        set({ "fringe-source": "file", [TURNS.key]: undefined });
      } catch (error) {
        control.tell(`“${file.name}” could not be read. ${explain(error)}`);
      }
    },
  );
  return control.element;
}
