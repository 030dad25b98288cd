// The films of a table, line by line.

/** @import { CaseTable } from "../../../oilfilm.js" */
/** @import { Plot, PlotSeries } from "../../../ui/chart/plot.js" */

/** Up to this many, each case has a row with its name. */
const NAMED_ROWS = 12;
const NAME_LENGTH = 18;

/**
 * @param {CaseTable} batch
 * @returns {Plot}
 */
export function casesPlot({ rows }) {
  /** @type {[string, (number | null | undefined)[], Pick<PlotSeries, "color" | "style">][]} */
  const columns = [
    ["Central film", rows.map(({ central }) => central), { color: 5, style: "points" }],
    [
      "Minimum film",
      rows.map(({ minimum }) => minimum),
      { color: 0, style: rows.length > NAMED_ROWS ? "points" : "marker" },
    ],
  ];
  const dots = columns
    .filter(([, films]) => films.length > 0)
    .map(([name, films, look]) => ({ name, films: films.map((film) => film ?? NaN), look }));
  const [title, film] = [
    "The film of each case",
    /** @type {const} */ ({ name: "Film", measure: "film", min: 0 }),
  ];
  if (rows.length > NAMED_ROWS) {
    const x = rows.map(({ line }) => line);
    const series = dots.map(({ name, films, look }) => ({ name, x, y: films, ...look }));
    return { title, x: { name: "Line of the table" }, y: film, series };
  }
  return {
    title,
    x: film,
    y: { name: "Case" },
    rows: rows.map(({ line, cells: [first = ""] }) =>
      /^\p{L}/u.test(first) ? [...first].slice(0, NAME_LENGTH).join("") : `Line ${line}`,
    ),
    series: dots.map(({ name, films, look }) => ({ name, x: films, y: [...rows.keys()], ...look })),
  };
}
