/** With both a radius and a slope, a sweep covers all four shapes. */
export type Asperity = (
  | { shape: "cylinder" | "sphere"; radius: Quantity; slope?: Quantity }
  | { shape: "wedge" | "cone"; slope: Quantity; radius?: Quantity }
) & {
  amplitude: Quantity;
  surroundingFilm: Quantity;
  surroundingPressure: Quantity;
  /** |u1 − u2|. */
  slidingSpeed: Quantity;
  /** E′. */
  modulus: Quantity;
  /** At ambient pressure. */
  lubricant: Lubricant;
  /** True by default: the surrounding film is all the oil that there is. */
  starved?: boolean;
  /** τ0. It adds `eyring` to the result, and changes nothing else. */
  eyringStress?: Quantity;
};

export interface AsperitySweepOptions {
  variable: "slidingSpeed" | "surroundingPressure" | "amplitude" | "radius" | "slope";
}

export interface AsperityPlace {
  /** 0 at the centre of the Hertz contact, and ±1 at its edge. */
  position: Quantity;
}

/** A transverse bump, amplitude · 10^(−10 (x/wavelength)²) · cos(2πx/wavelength). */
export interface Bump {
  amplitude: Quantity;
  wavelength: Quantity;
  modulus: Quantity;
}

/** A line contact with one surface at rest. */
export interface EyringLine {
  radius: Quantity;
  length: Quantity;
  load: Quantity;
  slidingSpeed: Quantity;
  modulus: Quantity;
  viscosity: Quantity;
  eyringStress: Quantity;
}
