export type MapPoint = { P: Quantity; S: Quantity } | { M: Quantity; L: Quantity };

/** The least and the greatest value on an axis. */
export type MapRange = [Quantity, Quantity];

export type MapOptions = ({ P: MapRange; S: MapRange } | { M: MapRange; L: MapRange }) & {
  kind: "point" | "line";
  /** Rx/Ry of a point contact; 1 by default. */
  D?: Quantity;
  /** "solver", "recommended" (the default) or a model's id. */
  source?: string;
  /** What `values` holds: the central film by default; "ratio" is central over minimum. */
  quantity?: "central" | "minimum" | "ratio";
  /** H_K by default, or H_M. */
  scale?: "kapitza" | "moes";
  /** Points along each axis: at most 1,000,000 in all, or 2500 for the solver. */
  size?: [number, number];
  /** By default Roelands with 0.04 Pa·s and α0 = 22/GPa, and Dowson-Higginson density. */
  lubricant?: Lubricant;
  /** E′; 226 GPa by default. */
  modulus?: Quantity;
  solver?: SolveOptions;
  /** The indices of the only points to compute, so that several workers can share a map. */
  only?: number[];
};
