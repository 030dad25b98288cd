/** A bare kinematic viscosity is in m²/s; write "68 cSt" or "68 mm²/s". */
export type DataSheet = (
  | (({ nu40: Quantity } | { grade: number | string }) &
      ({ nu100: Quantity } | { viscosityIndex: Quantity }))
  /** Three dynamic viscosities, for Vogel's law. */
  | { points: { temperature: Quantity; viscosity: Quantity }[] }
) & {
  density15: Quantity;
  temperature: Quantity;
  /** "mineral" by default. With `alpha`, any name, such as "ester". */
  family?: "mineral" | "pao" | "pag" | (string & {});
  /** A measured α, in place of the estimate. */
  alpha?: Quantity;
};

/** Viscosity and alpha follow from the data sheet. */
export interface DataSheetLubricant extends LubricantLaws {
  dataSheet: DataSheet;
  pressureLaw?: "roelands" | "barus";
  roelands?: { pressure?: Quantity };
}

export interface CorrectionOptions {
  /** An oil with a data sheet or a law for temperature has its own beta, −d ln η/dT. */
  heating?: { conductivity: Quantity; beta?: Quantity };
  /** The sum of both inlet layers; the exponent is 3 by default. */
  starvation?: { oilLayer: Quantity; exponent?: Quantity };
  /** Of the softer surface, for the roughness terms of a line contact. */
  hardness?: Quantity;
  /** The flooded central film; the recommended formula's by default. */
  central?: Quantity;
}

export type Question = ({ minimum: Quantity } | { central: Quantity } | { lambda: Quantity }) & {
  unknown: "speed" | "viscosity" | "temperature" | "load";
  /** The recommended formula by default. */
  source?: "formula" | "solver";
};
