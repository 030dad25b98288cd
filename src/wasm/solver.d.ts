/** A grid is its cells along the contact: a power of two from 32 to 1024, or to 65536 for a line. */
export interface SolveOptions {
  /** The relative error to reach in both films, 0.0001 to 0.2; 0.01 by default. */
  tolerance?: Quantity;
  /** The finest grid to try; 512 by default, or 16384 for a line. */
  maxGrid?: Quantity;
  /** The grid to end on, whatever the error. */
  grid?: Quantity;
  /** Enlarges the domain, 1 to 4 times, for checking that it does not matter. */
  domainScale?: Quantity;
}
