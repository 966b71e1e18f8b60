// Figures that place each row by two of its columns.
import { band, cells, dots, line, strokes, yearly } from "../charts/marks.js";
import { MAIN, MUTED, nth } from "../charts/styles.js";
import { distinct, groupBy, sortedBy } from "../core/lists.js";
import { spelt, styleOf } from "./columns.js";
import { numberIn } from "./drawing.js";
import { referenceLine } from "./row-plots.js";

/** @typedef {import("./drawing.js").Drawing} Drawing */

const MOST_MARKED = 25;
const CELL_PIXELS = 32;

/**
 * @param {Drawing} drawing
 * @param {View.Row[]} rows
 * @param {string | null | undefined} name
 * @returns {[x: number, y: number | null][]} in order of x
 */
const path = ({ figure }, rows, name) =>
  sortedBy(rows, (row) => numberIn(row, figure.x?.column)).map((row) => [
    numberIn(row, figure.x?.column) ?? 0,
    numberIn(row, name),
  ]);

/**
 * The axes, the figure's further lines and its references, around some marks.
 * @param {Drawing} drawing
 * @param {Chart.Layer[]} marks
 * @returns {Chart.Plot}
 */
function framed(drawing, marks) {
  const { x, y, low, high, lines } = drawing.figure;
  const further = lines.map((name, i) =>
    line(nth(i + 1, drawing.column(name).title), path(drawing, drawing.rows, name)),
  );
  return {
    x: drawing.axis(x),
    y: drawing.axis(y, [low, high, ...lines]),
    layers: [...marks, ...further, ...referenceLine("x", x), ...referenceLine("y", y)],
  };
}

/**
 * A lone series is named only where further lines need telling from it.
 * @param {Drawing} drawing
 */
function namedSeries(drawing) {
  const { y, lines } = drawing.figure;
  const fallback = lines.length > 0 && y?.column ? drawing.column(y.column).title : undefined;
  return drawing.series().map(({ style, rows }) => ({ style: { ...style, name: style.name ?? fallback }, rows }));
}

/** @param {Drawing} drawing */
export function linesPlot(drawing) {
  const { x, y, low, high } = drawing.figure;
  const byYear = drawing.axis(x).format === "year";
  const marks = namedSeries(drawing).flatMap(({ style, rows }) => {
    const points = path(drawing, rows, y?.column);
    const highs = path(drawing, rows, high);
    /** @type {[number, number, number][]} */
    const bounds = path(drawing, rows, low).flatMap(([at, from], i) => {
      const to = highs[i]?.[1];
      return from === null || to == null ? [] : [[at, from, to]];
    });
    return [
      byYear ? yearly(style, points) : line(style, points, { markers: points.length <= MOST_MARKED }),
      ...(bounds.length > 0 ? [band(style, bounds)] : []),
    ];
  });
  return framed(drawing, marks);
}

/** @param {Drawing} drawing */
export function pointsPlot(drawing) {
  const { x, y, low, high, joined, labels_shown } = drawing.figure;
  /** @type {(row: View.Row, name: string | null | undefined) => Chart.Point} */
  const at = (row, name) => [numberIn(row, x?.column) ?? 0, numberIn(row, name) ?? 0];
  const marks = namedSeries(drawing).flatMap(({ style, rows }) => [
    dots(
      style,
      rows.map((row) => ({
        at: at(row, y?.column),
        label: labels_shown ? drawing.label(row) : undefined,
        ...drawing.hint(row),
      })),
    ),
    strokes(
      { ...style, dash: undefined },
      rows
        .filter((row) => numberIn(row, low) !== null && numberIn(row, high) !== null)
        .map((row) => ({ from: at(row, low), to: at(row, high) })),
      { width: 1, opacity: 0.6 },
    ),
  ]);
  if (joined) {
    const members = drawing.rows.filter((row) => row[joined]);
    marks.push(line({ ...MUTED, name: drawing.column(joined).title }, path(drawing, members, y?.column), { width: 1 }));
  }
  return { ...framed(drawing, marks), height: 280 };
}

/**
 * Each code's cells carry its number in the legend, so that colour is not all that tells them apart.
 * @param {Drawing} drawing
 * @returns {Chart.Plot}
 */
export function gridPlot(drawing) {
  const { result, figure, rows } = drawing;
  const [across, down] = [figure.x, figure.y].map((axis) => {
    const column = drawing.column(axis?.column ?? "");
    const values = sortedBy(distinct(rows.map((row) => row[column.name])), (value) => value);
    return {
      axis: { title: axis?.title ?? column.heading, categories: values.map((value) => spelt(result, column, value)) },
      place: (/** @type {View.Row} */ row) => values.indexOf(row[column.name]),
    };
  });
  const column = drawing.column(figure.cell ?? "");
  const filled = rows.filter((row) => row[column.name] != null);
  const key = (/** @type {View.Row} */ row) => column.codes.findIndex(({ code }) => code === row[column.name]) + 1;
  const layers = [...groupBy(sortedBy(filled, key), key)].map(([numeral, group]) => {
    const style = styleOf(column, group[0]?.[column.name]);
    return cells(
      style ? { ...style, name: `${numeral}: ${style.name}` } : MAIN,
      group.map((row) => ({
        at: [across?.place(row) ?? 0, down?.place(row) ?? 0],
        label: style ? String(numeral) : spelt(result, column, row[column.name]),
        strength: numberIn(row, column.name) ?? undefined,
        ...drawing.hint(row),
      })),
    );
  });
  return {
    x: across?.axis ?? {},
    y: down?.axis ?? {},
    layers,
    height: (down?.axis.categories.length ?? 0) * CELL_PIXELS,
  };
}
