// Figures with a labelled row for each mark.
import { forest } from "../charts/forest.js";
import { bars, rule, zone } from "../charts/marks.js";
import { MAIN } from "../charts/styles.js";
import { number } from "../core/format.js";
import { distinct } from "../core/lists.js";
import { spelt, styleOf } from "./columns.js";
import { numberIn } from "./drawing.js";

/** @typedef {import("./drawing.js").Drawing} Drawing */

/**
 * @param {"x" | "y"} side
 * @param {Api.Axis | null} axis
 */
export const referenceLine = (side, axis) =>
  axis?.reference == null ? [] : [rule(side, axis.reference, axis.reference === 0 ? "" : " ")];

/**
 * @param {Drawing} drawing
 * @returns {Chart.Plot}
 */
export function intervalsPlot(drawing) {
  const { x, low, high, small_within } = drawing.figure;
  const styles = new Map(drawing.series().flatMap(({ style, rows }) => rows.map((row) => [row, style])));
  const estimates = drawing.rows.map((row) => ({
    label: drawing.label(row),
    style: styles.get(row) ?? MAIN,
    value: numberIn(row, x?.column),
    low: numberIn(row, low),
    high: numberIn(row, high),
    ...drawing.hint(row),
  }));
  const small = Number(small_within && drawing.result.settings[small_within]);
  return forest(estimates, drawing.axis(x, [low, high]), {
    backdrop: [...(small ? [zone("Range of small effects", -small, small)] : []), ...referenceLine("x", x)],
    order: distinct([...styles.values()].map(({ name }) => name)),
  });
}

/**
 * A bar for each code of the label, also for those that no row has.
 * @param {Drawing} drawing
 * @returns {Chart.Plot}
 */
function countsPlot(drawing) {
  const [name = ""] = drawing.figure.label;
  const column = drawing.column(name);
  const values = drawing.rows.flatMap((row) => (row[name] == null ? [] : [String(row[name])]));
  const codes = distinct([...column.codes.map(({ code }) => code), ...values]);
  const labels = codes.map((code) => spelt(drawing.result, column, code));
  const layers = codes.map((code, i) => {
    const amount = values.filter((value) => value === code).length;
    const toned = column.codes[i]?.tone && styleOf(column, code);
    return bars({ ...(toned || MAIN), name: undefined }, [{ at: [amount, i], tip: [labels[i] ?? "", number(amount)] }]);
  });
  return { x: { title: drawing.figure.x?.title ?? "", min: 0, whole: true }, y: { categories: labels }, layers };
}

/**
 * @param {Drawing} drawing
 * @returns {Chart.Plot}
 */
export function barsPlot(drawing) {
  const { x } = drawing.figure;
  if (!x?.column) return countsPlot(drawing);
  const layers = drawing.series().map(({ style, rows }) =>
    bars(
      style,
      rows.map((row) => ({
        at: [numberIn(row, x.column) ?? Number.NaN, drawing.rows.indexOf(row)],
        ...drawing.hint(row),
      })),
    ),
  );
  const axis = drawing.axis(x);
  return {
    x: { ...axis, holds: [0, ...(axis.holds ?? [])] },
    y: { categories: drawing.rows.map((row) => drawing.label(row).replace("\n", " · ")) },
    layers: [...layers, ...referenceLine("x", x)],
  };
}
