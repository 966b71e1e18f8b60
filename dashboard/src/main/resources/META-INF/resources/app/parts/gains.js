import { forest } from "../charts/forest.js";
import { MAIN, SHAPES } from "../charts/styles.js";
import { percent, range } from "../core/format.js";
import { predatorHref } from "./labels.js";

const PROJECTED = { ...MAIN, name: "Projected gain" };
const CAPPED = { colour: "purple", symbol: SHAPES.diamond, name: "Prey held at the most ever seen" };

/**
 * @param {View.Result<"benefit">} result
 * @param {Tables.Gain[]} rows
 * @param {(row: Tables.Gain) => string} label
 */
export function gainsPlot(result, rows, label) {
  const estimates = rows.map((row) => ({
    label: label(row),
    style: row.capped ? CAPPED : PROJECTED,
    value: row.gain,
    low: row.gain_low,
    high: row.gain_high,
    tip: [label(row), `Gain ${percent(row.gain)}, 90% interval ${range(row.gain_low, row.gain_high, percent)}`],
    href: predatorHref(result, row.stock),
  }));
  // An interval can reach thousands of percent; past a doubling it ends in an arrow.
  const highs = rows.map((row) => Math.max(row.gain_high ?? 0, row.gain ?? 0));
  return forest(estimates, {
    title: `Change in the predator's size after ${result.settings.horizon} years`,
    format: "percent",
    min: rows.some((row) => Math.min(row.gain_low ?? 0, row.gain ?? 0) < 0) ? undefined : 0,
    max: highs.some((high) => high > 1) ? 1 : highs.some((high) => high > 0) ? undefined : 0.01,
  });
}
