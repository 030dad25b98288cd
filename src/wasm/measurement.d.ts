/** Each overrules the table's headings. Columns count from 1; 0 says that a film is absent. */
export interface TableOptions {
  speedColumn?: Quantity;
  centralColumn?: Quantity;
  minimumColumn?: Quantity;
  /** Such as "mm/s". A unit in a cell still holds. */
  speedUnit?: string;
  filmUnit?: string;
  decimal?: "point" | "comma";
  /** What the table's only film is, if its heading does not say. Without it, that is a question. */
  plainFilm?: PlainFilm;
}

/** Up to 10,000 rows in SI. NaN or null marks a film that was not measured. */
export interface MeasuredFilms {
  /** The mean speed (u1 + u2)/2. */
  speed: ArrayLike<number>;
  central?: ArrayLike<number | null> | null;
  minimum?: ArrayLike<number | null> | null;
  /** Ignored, so that a file can be passed on as it was read. */
  notes?: string[];
  assumedFilm?: PlainFilm | null;
}

export interface ComparisonOptions {
  /** What α rests on: a formula's id or "solver". By default, the recommended formula. */
  model?: string;
  /** What α is fitted to. By default the central film, if it was measured. */
  film?: "central" | "minimum";
  /** Compares the solver too, which takes seconds. */
  solver?: boolean;
}

export interface SimulatedSweep {
  /** 0.2 to 2 m/s by default. */
  speeds?: [Quantity, Quantity];
  /** 12 by default. */
  points?: Quantity;
  /** The standard deviation of ln h, up to 0.5; 0.03 by default. */
  scatter?: Quantity;
  seed?: Quantity;
}
