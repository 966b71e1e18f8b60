import { groupBy, sortedBy } from "../core/lists.js";
import { dots, rule, strokes } from "./marks.js";

/**
 * @typedef {Chart.Hint & {
 *   label: string, style: Chart.Style, value: number | null, low: number | null, high: number | null
 * }} Estimate
 */

/**
 * A row for each estimate, with its interval. An interval that runs off the axis ends in an arrow.
 * @param {Estimate[]} estimates
 * @param {Chart.Axis} axis
 * @param {{backdrop?: Chart.Layer[], order?: (string | undefined)[]}} options `order` is that of the legend
 * @returns {Chart.Plot}
 */
export function forest(estimates, axis, { backdrop = [rule("x", 0)], order = [] } = {}) {
  const { min = -Infinity, max = Infinity } = axis;
  const clamp = (/** @type {number} */ value) => Math.min(max, Math.max(min, value));
  const rows = estimates.map((estimate, row) => ({
    ...estimate,
    row,
    hint: { tip: estimate.tip, href: estimate.href },
  }));
  const inOrder = sortedBy(rows, ({ style }) => order.indexOf(style.name));
  const layers = [...groupBy(inOrder, ({ style }) => style.name).values()].flatMap((group) => {
    const style = { colour: "grey", ...group[0]?.style, dash: undefined };
    /** @type {(symbol: string, x: number, members: typeof rows) => Chart.Layer} */
    const arrows = (symbol, x, members) =>
      dots(
        { ...style, symbol },
        members.map(({ row, hint }) => ({ at: [x, row], ...hint })),
        { size: 8 },
      );
    return [
      dots(
        style,
        group.flatMap(({ value, row, hint }) =>
          value !== null && value === clamp(value) ? [{ at: [value, row], ...hint }] : [],
        ),
      ),
      strokes(
        style,
        group.flatMap(({ low, high, row, hint }) =>
          low === null || high === null ? [] : [{ from: [clamp(low), row], to: [clamp(high), row], ...hint }],
        ),
      ),
      arrows(
        "path://M8 0L0 5L8 10L5 5Z",
        min,
        group.filter(({ low, value }) => (low ?? value ?? min) < min),
      ),
      arrows(
        "path://M0 0L8 5L0 10L3 5Z",
        max,
        group.filter(({ high, value }) => (high ?? value ?? max) > max),
      ),
    ];
  });
  return { x: axis, y: { categories: rows.map(({ label }) => label) }, layers: [...layers, ...backdrop] };
}
