import { number } from "../core/format.js";
import { themed } from "../core/theme.js";

/** @typedef {import("echarts").DefaultLabelFormatterCallbackParams} Pointed */

/**
 * @param {Chart.Axis} axis
 * @param {number} value
 * @param {(value: number) => string} show
 */
export function axisValue(axis, value, show = number) {
  if (axis.format === "year") return String(value);
  if (axis.format === "percent") return `${show(value * 100)}%`;
  return show(axis.format === "points" ? value * 100 : value);
}

/**
 * Builds elements, not markup: names stay text, and ECharts' own markup has styles that the security policy forbids.
 * @param {string[]} lines
 */
function box(lines) {
  const element = document.createElement("div");
  element.className = "tip";
  for (const line of lines) element.appendChild(document.createElement("div")).textContent = line;
  return lines.length > 0 ? element : "";
}

/**
 * @param {Chart.Plot} plot
 * @param {Pointed[]} pointed
 */
function readings({ x, y, layers }, pointed) {
  const values = pointed
    .filter((each) => each.seriesType === "line")
    .map((each) => ({ name: layers[each.seriesIndex ?? 0]?.name, at: /** @type {Chart.Point} */ (each.value) }))
    .filter(({ at }) => typeof at[1] === "number");
  const [first] = values;
  if (!first) return [];
  const where = axisValue(x, first.at[0]);
  return [
    x.format === "year" || !x.title ? where : `${x.title}: ${where}`,
    ...values.map(({ name, at }) => `${name ?? y.title}: ${axisValue(y, at[1])}`),
  ];
}

/**
 * Marks with tips of their own show them; a chart of lines alone shows every line's value.
 * @param {Chart.Plot} plot
 * @returns {import("echarts").TooltipComponentOption}
 */
export function tooltip(plot) {
  const hasTips = plot.layers.some(({ data }) => Array.isArray(data) && data.some((item) => item?.tip));
  return {
    trigger: hasTips ? "item" : "axis",
    confine: true,
    backgroundColor: themed("surface"),
    borderColor: themed("line"),
    formatter(pointed) {
      if (Array.isArray(pointed)) return box(readings(plot, pointed));
      const hint = /** @type {Chart.Hint | undefined} */ (pointed.data);
      return box(hint?.tip ?? []);
    },
  };
}
