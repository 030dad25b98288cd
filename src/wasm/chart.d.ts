export interface ChartAxis {
  title: string;
  log?: boolean;
  min?: number;
  max?: number;
}

export interface ChartSeries {
  name?: string;
  x: ArrayLike<number>;
  y: ArrayLike<number>;
  /** As "#rrggbb". */
  color: string;
  style?: "solid" | "bold" | "dashed" | "dotted" | "points" | "marker";
  /** It may run off the chart instead of stretching the axes. */
  overflows?: boolean;
}

/** Values at nodes that rise each way, evenly or not. */
export interface ChartGrid {
  x: ArrayLike<number>;
  y: ArrayLike<number>;
  /** values[iy * x.length + ix]; NaN where there is none. At most 4,194,304. */
  values: ArrayLike<number>;
}

/** A colour map. Missing values are hatched. */
export interface ChartField extends ChartGrid {
  /** The colour bar. */
  axis: ChartAxis;
  /** "diverging" is centred on zero, or on 1 if the axis is logarithmic. */
  palette?: "sequential" | "diverging" | "grey";
  /** Labelled lines: at round values if true, or at up to 50 given ones. */
  contours?: boolean | ArrayLike<number>;
  /** If false, each pixel takes the value of its nearest node. */
  smooth?: boolean;
}

/** The line along which a grid's values equal a level. */
export interface ChartOutline extends ChartGrid, Pick<ChartSeries, "name" | "color" | "style"> {
  level: number;
}

export interface Chart {
  x: ChartAxis;
  y: ChartAxis;
  series: ChartSeries[];
  field?: ChartField;
  outlines?: ChartOutline[];
  /** A unit is as long on one axis as on the other. */
  equalAspect?: boolean;
  theme?: { background: string; text: string; grid: string };
  pixelRatio?: number;
  /** With a caption, the picture has a title and a legend. */
  caption?: string;
}
