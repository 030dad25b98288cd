export interface GreyValue {
  intensity: Quantity;
  /** The half fringe: the whole number of π in the phase. */
  order: number;
  /** The greys of a dark fringe, a bright fringe and zero film. */
  min: Quantity;
  max: Quantity;
  zeroFilmIntensity: Quantity;
  wavelength: Quantity;
  /** The oil's, at ambient pressure. */
  refractiveIndex: Quantity;
  /** Raises the index by Lorentz and Lorenz, with Dowson and Higginson's density. */
  pressure?: Quantity;
}

export interface Light {
  wavelength: Quantity;
  refractiveIndex: Quantity;
  /** The relative intensity at zero film, from −1 (darkest, the default) to 1. */
  zeroFilmLevel?: Quantity;
}

export interface Camera extends Light {
  /** Pixels a side, 16 to 2048; 480 by default. */
  size?: number;
  /** In grey values. */
  noise?: number;
  /** From one corner to the opposite one, as a share of the mean grey. */
  gradient?: number;
  seed?: number;
  /** The oil whose density law raises the refractive index. */
  compressedOil?: Lubricant;
}

export interface PictureOptions {
  /** "mean" by default. */
  channel?: "mean" | "red" | "green" | "blue";
  /** Overrules the file's transfer curve. A number is a gamma, such as 2.2. */
  transfer?: "linear" | "srgb" | "bt709" | Quantity;
  /** Two greys from 0 to 255, as a viewer shows them, to convert like the picture's own. */
  greyRange?: [Quantity, Quantity];
}

/** Red, green, blue and alpha, decoded without any colour conversion. */
export interface DecodedPixels {
  width: number;
  data: Uint8Array | Uint8ClampedArray;
}

/**
 * Row by row from the top: at most 4096 × 4096 pixels. A single row has height 1. The greys must
 * be proportional to the light, as those of `readPicture` are.
 */
export interface GreyPicture {
  width: number;
  height: number;
  grey: ArrayLike<number>;
}

/** x and y in pixels, from the top left. */
export type Pixel = [number, number];

export interface FringeOptions extends Light {
  /** On the contact. */
  pixelSize: Quantity;
  /** The contact's centre; the picture's by default. */
  centre?: Pixel;
  /** Two ends, or two corners; the whole picture by default. */
  line?: [Pixel, Pixel];
  rectangle?: [Pixel, Pixel];
  /** At the region's point nearest to the centre. If left out, `predictedFilm` chooses it. */
  order?: Quantity;
  predictedFilm?: Quantity;
  /** The greys of a dark and a bright fringe, in place of a fit. */
  greyRange?: [Quantity, Quantity];
  /** Degrees anticlockwise from the right. */
  flowAngle?: Quantity;
  /** The contact whose Hertz pressure raises the refractive index. */
  compressedBy?: Contact;
  /** Whether the film turns back at the extreme nearest to a place. */
  corrections?: { at: Pixel; turns: boolean }[];
}
