/** An SI number, or text with a unit: "12.7 mm", "0,04 Pa·s", "22 /GPa", "20 lbf". */
export type Quantity = number | string;

/** A long array of results. */
export type Samples = Float64Array;

/** What every function throws for impossible input. */
export interface InputError extends Error {
  code: ErrorCode;
  /** The path of the input at fault, such as "lubricant.viscosity". */
  field: string;
  /** What was expected: the message without the field. */
  reason: string;
}

export type UnitSystem = "si" | "us";

export type MeasureId =
  | "number"
  | "size"
  | "featureSize"
  | "film"
  | "force"
  | "lineLoad"
  | "speed"
  | "rotation"
  | "torque"
  | "angle"
  | "modulus"
  | "pressure"
  | "viscosity"
  | "kinematicViscosity"
  | "density"
  | "alpha"
  | "perPressure"
  | "temperature"
  | "temperatureStep"
  | "perTemperature"
  | "conductivity"
  | "power";

export interface LubricantLaws {
  /** Whether alpha is α* (the default) or α0 of the pressure law. */
  alphaKind?: "asymptotic" | "initial";
  densityLaw?: "dowson-higginson" | "murnaghan" | "incompressible";
  murnaghan?: { bulkModulus: Quantity; bulkModulusSlope: Quantity };
}

export interface FittedLubricant extends LubricantLaws {
  /** Dynamic, at the inlet; or at roelands.referenceTemperature, if that is given. */
  viscosity: Quantity;
  /** It may be 0. */
  alpha: Quantity;
  pressureLaw?: "roelands" | "barus";
  roelands?: {
    /** p0; 196 MPa by default. */
    pressure?: Quantity;
    referenceTemperature?: Quantity;
    inletTemperature?: Quantity;
    s0?: Quantity;
  };
}

/** Viscosity and alpha follow from the constants. If given, the law is scaled to them. */
export interface YasutomiLubricant extends LubricantLaws {
  viscosity?: Quantity;
  alpha?: Quantity;
  pressureLaw: "yasutomi";
  yasutomi: {
    temperature: Quantity;
    glassViscosity: Quantity;
    glassTemperature: Quantity;
    a1: Quantity;
    a2: Quantity;
    b1: Quantity;
    b2: Quantity;
    c1: Quantity;
    c2: Quantity;
    glassAlpha?: Quantity;
  };
}

export type Lubricant = FittedLubricant | DataSheetLubricant | YasutomiLubricant;

/** A concave radius is negative. One that is left out, or "flat", is flat. */
export type Body = ({ radius?: Quantity } | { rx?: Quantity; ry?: Quantity }) &
  ({ material: string } | { modulus: Quantity; poisson: Quantity });

export interface Operation {
  /** N, for a line too; but a line also takes text such as "200 N/mm". */
  load: Quantity;
  u1: Quantity;
  u2: Quantity;
  lubricant: Lubricant;
  /** Composite Rq. */
  roughness?: Quantity;
}

export interface ReducedContact extends Operation {
  geometry:
    | { kind: "point"; rx: Quantity; ry: Quantity }
    | { kind: "line"; rx: Quantity; length: Quantity };
  /** E′, from 2/E′ = (1 − ν1²)/E1 + (1 − ν2²)/E2. */
  modulus: Quantity;
}

export interface TwoBodyContact extends Operation {
  geometry: { kind: "point" } | { kind: "line"; length: Quantity };
  bodies: [Body, Body];
}

export type Contact = ReducedContact | TwoBodyContact;

export interface SweepOptions {
  variable: "speed" | "load" | "viscosity";
  /** The input runs from 1/span to span times its value; 10 by default. */
  span?: number;
  points?: number;
}
