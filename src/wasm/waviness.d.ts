/** A feature that lies across the motion. A bump or dent is Gaussian, its width at half height. */
export type Feature = (
  { shape?: "wave"; wavelength: Quantity } | { shape: "bump" | "dent"; width: Quantity }
) & {
  /** Half a wave's height from crest to trough; a bump's height; a dent's depth. */
  amplitude: Quantity;
  /** The surface that carries it; the first by default. */
  surface?: "first" | "second";
  /** Instead of `surface`: its speed over the contact's mean speed. 0 is stationary. */
  speedRatio?: Quantity;
  /** Newtonian by default. */
  rheology?: Rheology;
  /** τ0 of the shear-limited oil; a guess of 5 MPa by default. */
  eyringStress?: Quantity;
  /** The smooth film; the recommended central film by default. */
  film?: Quantity;
  /** The smooth pressure; the mean Hertz pressure by default. */
  pressure?: Quantity;
  /** From 0 to 1, over a wave's period or a bump's passage; 0.5 by default. */
  time?: Quantity;
};
