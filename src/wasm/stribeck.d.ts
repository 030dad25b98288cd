/** Greenwood and Williamson's statistics. Heights are above the mean plane. */
export interface GaussianSummits {
  radius: Quantity;
  perSquareMillimetre: Quantity;
  /** σ*, the standard deviation of the summits' heights. */
  spread: Quantity;
  /** Their mean height. */
  offset: Quantity;
  /** Rq of the whole surface. */
  roughness: Quantity;
}

/** Each summit of a measured area, in SI. */
export interface MeasuredSummits {
  area: number;
  heights: ArrayLike<number>;
  radii: ArrayLike<number>;
  /** Heights of the whole surface, or even quantiles of them. */
  surface: ArrayLike<number>;
}

export interface StribeckOptions {
  summits: GaussianSummits | MeasuredSummits;
  eyringStress: Quantity;
  /** Of a summit that touches; 0.13 by default. */
  boundaryFriction?: Quantity;
  /** 2 by default: one surface stands still. */
  slideRollRatio?: Quantity;
  /** The range of u1 + u2; 1e-5 to 10 m/s by default. */
  sumSpeeds?: [Quantity, Quantity];
  /** 2 to 500; 50 by default. */
  points?: number;
  /** Only elastic-piezoviscous micro contacts add friction. */
  onlyPiezoviscous?: boolean;
  /** Multipliers, for a parameter study. */
  factors?: Partial<
    Record<"radius" | "roughness" | "eyringStress" | "alpha" | "viscosity", number>
  >;
}
