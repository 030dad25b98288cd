/** Heights on an even grid. The whole result of `readSurface` or `gaussianSurface` will do. */
export interface SurfaceHeights {
  nx: number;
  /** 1, a profile, by default. */
  ny?: number;
  dx: Quantity;
  /** `dx` by default. */
  dy?: Quantity;
  /** In m, at [iy * nx + ix]; NaN or null for a missing point. At most 33,554,432. */
  heights: ArrayLike<number | null>;
}

export interface AnalysisOptions {
  /** The part to keep, measured from the first point. All of it by default. */
  xFrom?: Quantity;
  xTo?: Quantity;
  yFrom?: Quantity;
  yTo?: Quantity;
  /** The shape to remove; "plane" by default. */
  form?: "none" | "plane" | "ball" | "roller";
  /** λc: a Gaussian filter halves waves of this length, and removes longer ones. */
  cutoff?: Quantity;
  /** λs: the same for shorter ones. */
  shortCutoff?: Quantity;
  /** Which of the contact's surfaces this is; "first" by default. */
  surface?: "first" | "second";
  /** The axis along the motion; "x" by default. */
  motion?: "x" | "y";
  /** The contact's other surface: this or its Rq. "smooth" by default. */
  counterface?: "smooth" | "alike";
  counterfaceRq?: Quantity;
}

export interface GaussianSurface {
  rq: Quantity;
  /** Where the autocorrelation falls to 1/e. */
  correlationLength: Quantity;
  /** The same along y, if it differs. */
  correlationLengthY?: Quantity;
  /** 256 by default. */
  nx?: number;
  /** `nx` by default; 1 for a profile. */
  ny?: number;
  /** A quarter of the shorter correlation length by default. */
  step?: Quantity;
  /** A whole number; 1 by default. */
  seed?: number;
}
