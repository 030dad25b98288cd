/** Each option that is given replaces what a text file says. Columns and lines count from 1. */
export interface ReadOptions {
  /** The file's name. */
  name?: string;
  /** Of x and y: a unit such as "µm", or its size. */
  lateralUnit?: Quantity;
  /** A unit such as "nm", or the size of one count, such as "0.8 nm". */
  heightUnit?: Quantity;
  /** The distance between points. */
  step?: Quantity;
  /** The distance between rows; `step` by default. */
  stepY?: Quantity;
  /** A labelled matrix has x in its first row and y in its first column. */
  layout?: "columns" | "matrix" | "labelled-matrix";
  xColumn?: number;
  yColumn?: number;
  zColumn?: number;
  firstLine?: number;
  lastLine?: number;
  decimal?: "point" | "comma";
  /** In any format, a value far outside all others is missing by default, unless most points have it. */
  extremes?: "guessed" | "missing" | "kept";
}
