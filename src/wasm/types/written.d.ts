/** An SI number, or text with a unit: "12.7 mm", "0,04 Pa·s", "22 /GPa", "20 lbf". */
export type Quantity = number | string;

/** One surface's roughness, as on a drawing. Rq is taken as 1.25 Ra, and Ra as Rz/6. */
export type Finish = { Ra: Quantity } | { Rz: Quantity } | { Rq: Quantity };

/** An Rq, or the finish of each surface that it stands for. */
export type Roughness = Quantity | [Finish] | [Finish, Finish];

/** A long array of results. */
export type Samples = Float64Array;

/** A result's notes, as sentences in metric units. */
export type Notes = string[];

/** Gets the answer so far or, as a number, the share of the work that is done. */
export type OnProgress<T> = (soFar: T) => void;

/** A result with its notes as data. Its own `notes` are their metric texts. */
export type Noted<T> = T & {
  /** One for each of its `notes`, in their order. */
  codedNotes: Note[];
  /** The same for each part that has notes of its own, by its path, such as "models[2]". */
  partNotes: Record<string, Note[] | undefined>;
};

/** What every function throws for impossible input. */
export interface InputError extends Error {
  code: ErrorCode;
  /** The path of the input at fault, such as "lubricant.viscosity". */
  field: string;
  /** What was expected: the message without the field. */
  reason: string;
}

/** Red, green, blue and alpha, decoded without any colour conversion. */
export interface DecodedPixels {
  width: number;
  data: Uint8Array | Uint8ClampedArray;
}

/** A contact whose quantities are SI numbers, with the lubricant as it was given. */
export interface SiContact extends ReducedContact {
  geometry:
    { kind: "point"; rx: number; ry: number } | { kind: "line"; rx: number; length: number };
  modulus: number;
  load: number;
  u1: number;
  u2: number;
  roughness?: number;
}

// Names for the forms and parts of the declared inputs.
export type ReducedContact = Extract<Contact, { modulus: unknown }>;
export type TwoBodyContact = Extract<Contact, { bodies: unknown }>;
export type Operation = Omit<Contact, "geometry">;
export type DataSheetLubricant = Extract<Lubricant, { dataSheet: unknown }>;
export type FittedLubricant = Extract<Lubricant, { viscosity: unknown }>;
export type YasutomiLubricant = Extract<Lubricant, { yasutomi: unknown }>;
export type LubricantLaws = Omit<Lubricant, "pressureLaw">;
type AnySummits = NonNullable<StribeckOptions["summits"]>;
export type GaussianSummits = Omit<AnySummits, keyof MeasuredSummits>;
export type MeasuredSummits = Required<Pick<AnySummits, "heights" | "radii" | "surface" | "area">>;
export type MapRange = Extract<MapOptions, { P: unknown }>["P"];
/** x and y in pixels, from the top left. */
export type Pixel = NonNullable<FringeOptions["centre"]>;
