/** A bend of sharpness `a`, at `stress`, from Newtonian flow to a power law of index `n`. */
export interface Thinning {
  stress?: Quantity;
  a?: Quantity;
  n?: Quantity;
}

/** `ambient` (0 by default) plus `slope` times the pressure. */
export interface LinearInPressure {
  ambient?: Quantity;
  slope: Quantity;
}

/** Every default constant is a guess. */
export interface TractionOptions {
  /** This or `slidingSpeed` replaces the contact's own sliding. The mean speed stays. */
  slideRollRatio?: Quantity;
  slidingSpeed?: Quantity;
  /** The recommended central film by default. */
  film?: Quantity;
  /** "eyring" by default. */
  law?: ShearLaw;
  /** Cuts every law off at the limiting shear stress; false by default. */
  capped?: boolean;
  /** Crook's heating; true by default. */
  thermal?: boolean;
  /** Maxwell's elastic term; false by default. */
  elastic?: boolean;
  /** The oil's; 0.14 W/(m·K) by default. */
  conductivity?: Quantity;
  /** −d ln η/dT; 0.02/K by default. */
  beta?: Quantity;
  /** 5 MPa by default. */
  eyringStress?: Quantity;
  /** 7 MPa, 2 and 0.463 by default. */
  carreau?: Thinning;
  /** η∞/η of Carreau's law; 0 by default. */
  carreauPlateau?: Quantity;
  /** 7 MPa, 5 and 0.35 by default. */
  habchi?: Thinning;
  /** 0.075 times the pressure by default. */
  limitingStress?: LinearInPressure;
  /** Elsharkawy and Hamrock's n; 2 by default. */
  limitExponent?: Quantity;
  /** 30 times the limiting shear stress by default. */
  shearModulus?: LinearInPressure;
}
