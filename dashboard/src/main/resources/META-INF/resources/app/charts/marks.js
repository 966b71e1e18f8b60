// The marks that charts are made of. Each gives one ECharts series.
import { themed } from "../core/theme.js";
import { nth } from "./styles.js";

/** @typedef {import("echarts").CustomSeriesRenderItemAPI} Canvas */

/**
 * A line, broken where y is null.
 * @param {Chart.Style} style
 * @param {[x: number, y: number | null][]} points
 * @returns {Chart.Layer}
 */
export function line(style, points, { markers = false, width = 2 } = {}) {
  const color = themed(style.colour);
  return {
    type: "line",
    name: style.name,
    data: points.map(([x, y]) => [x, y ?? "-"]),
    symbol: markers ? style.symbol : "none",
    symbolSize: points.length > 25 ? 4 : 7,
    itemStyle: { color },
    lineStyle: { color, width, type: style.dash ?? "solid" },
  };
}

/**
 * Yearly values as a line that does not bridge missing years.
 * @param {Chart.Style} style
 * @param {[year: number, value: number | null][]} points in order of year
 */
export function yearly(style, points) {
  /** @type {[number, number | null][]} */
  const broken = points.flatMap((point, i) => {
    const previous = points[i - 1];
    return previous && point[0] > previous[0] + 1 ? [[previous[0] + 1, null], point] : [point];
  });
  return line(style, broken, { markers: true });
}

/**
 * Level lines such as reference points, named in the legend because they often lie close together.
 * @param {{name: string, value: number}[]} points
 * @param {number[]} years those that they span
 * @param {number} taken how many styles the chart's series have used
 */
export const levels = (points, years, taken) =>
  (years.length > 0 ? points : []).map(({ name, value }, i) =>
    line(
      nth(taken + i, name),
      [
        [Math.min(...years), value],
        [Math.max(...years), value],
      ],
      { width: 1.5 },
    ),
  );

/**
 * @param {Chart.Style} style
 * @param {(Chart.Hint & {at: Chart.Point, label?: string})[]} items
 * @param {{size?: number, shift?: number, labels?: "left" | "right" | "top"}} options `shift` is in pixels, downwards
 * @returns {Chart.Layer}
 */
export function dots(style, items, { size = 10, shift = 0, labels = "top" } = {}) {
  return {
    type: "scatter",
    name: style.name,
    z: 4,
    symbol: style.symbol,
    symbolSize: size,
    symbolOffset: [0, shift],
    itemStyle: { color: themed(style.colour), opacity: 1 },
    label: { position: labels, color: themed("ink"), formatter: ({ name }) => name },
    data: items.map(({ at, label, ...hint }) => ({ value: at, name: label, label: { show: Boolean(label) }, ...hint })),
  };
}

/**
 * Straight strokes, such as intervals.
 * @param {Chart.Style} style
 * @param {(Chart.Hint & {from: Chart.Point, to: Chart.Point})[]} items
 * @returns {Chart.Layer}
 */
export function strokes(style, items, { width = 2, shift = 0, opacity = 1 } = {}) {
  const stroke = themed(style.colour);
  return {
    type: "custom",
    name: style.name,
    z: 3,
    clip: true,
    itemStyle: { color: stroke, opacity },
    encode: { x: [0, 2], y: [1, 3] },
    data: items.map(({ from, to, ...hint }) => ({ value: [...from, ...to], ...hint })),
    renderItem(_, canvas) {
      const [x1, y1] = pixel(canvas, [canvas.value(0), canvas.value(1)]);
      const [x2, y2] = pixel(canvas, [canvas.value(2), canvas.value(3)]);
      return {
        type: "line",
        shape: { x1, y1: y1 + shift, x2, y2: y2 + shift },
        style: { stroke, opacity, lineWidth: width, lineDash: width > 4 ? undefined : style.dash },
      };
    },
  };
}

/**
 * A shaded band of uncertainty.
 * @param {Chart.Style} style
 * @param {[x: number, low: number, high: number][]} points
 * @returns {Chart.Layer}
 */
export function band(style, points) {
  const fill = themed(style.colour);
  const outline = [...points.map(([x, low]) => [x, low]), ...points.map(([x, , high]) => [x, high]).reverse()];
  return {
    type: "custom",
    name: style.name,
    clip: true,
    silent: true,
    itemStyle: { color: fill, opacity: 0.25 },
    encode: { x: 0, y: [1, 2] },
    data: points,
    renderItem: ({ dataIndex }, canvas) =>
      dataIndex === 0
        ? { type: "polygon", shape: { points: outline.map((at) => pixel(canvas, at)) }, style: { fill, opacity: 0.16 } }
        : null,
  };
}

/**
 * Labelled cells of a grid whose axes are both categorical.
 * @param {Chart.Style} style
 * @param {(Chart.Hint & {at: Chart.Point, label: string, strength?: number})[]} items `strength` runs from 0 to 1
 * @returns {Chart.Layer}
 */
export function cells(style, items) {
  const fill = themed(style.colour);
  return {
    type: "custom",
    name: style.name,
    itemStyle: { color: fill, opacity: 0.45 },
    encode: { x: 0, y: 1 },
    data: items.map(({ at, ...rest }) => ({ value: at, ...rest })),
    renderItem({ dataIndex }, canvas) {
      const { at = [0, 0], label = "", strength = 0.7 } = items[dataIndex] ?? {};
      const [x, y] = pixel(canvas, at);
      const [width = 0, height = 0] = [canvas.size?.([1, 1])].flat();
      const shape = { x: x - width / 2 + 1, y: y - height / 2 + 1, width: width - 2, height: height - 2, r: 2 };
      const text = { x, y, text: label, fill: themed("ink"), fontSize: width < 30 ? 10 : 12 };
      return {
        type: "group",
        children: [
          { type: "rect", shape, style: { fill, opacity: 0.06 + 0.5 * strength } },
          { type: "text", style: { ...text, fontFamily: themed("sans"), align: "center", verticalAlign: "middle" } },
        ],
      };
    },
  };
}

/**
 * Bars, which lie along x if y is categorical.
 * @param {Chart.Style} style
 * @param {(Chart.Hint & {at: Chart.Point})[]} items
 * @returns {Chart.Layer}
 */
export function bars(style, items) {
  return {
    type: "bar",
    name: style.name,
    stack: "one",
    barMaxWidth: 18,
    itemStyle: { color: themed(style.colour) },
    data: items.map(({ at, ...hint }) => ({ value: at, ...hint })),
  };
}

/**
 * A reference line across the plot.
 * @param {"x" | "y"} axis
 * @param {number} value
 * @returns {Chart.Layer}
 */
export function rule(axis, value, label = "") {
  return {
    type: "scatter",
    silent: true,
    markLine: {
      symbol: "none",
      precision: 6,
      lineStyle: { color: themed("muted"), type: label ? "dashed" : "solid", width: 1 },
      label: { formatter: () => label, position: "insideEndTop", color: themed("muted") },
      data: [axis === "x" ? { xAxis: value } : { yAxis: value }],
    },
  };
}

/**
 * A shaded stretch of the x axis, named in the legend.
 * @param {string} name
 * @param {number} from
 * @param {number} to
 * @returns {Chart.Layer}
 */
export function zone(name, from, to) {
  const itemStyle = { color: themed("grey"), opacity: 0.16 };
  return {
    type: "scatter",
    name,
    z: 1,
    symbol: "rect",
    silent: true,
    itemStyle: { ...itemStyle, opacity: 0.3 },
    markArea: { itemStyle, data: [[{ xAxis: from }, { xAxis: to }]] },
  };
}

/**
 * @param {Canvas} canvas
 * @param {(string | number)[]} at
 */
const pixel = (canvas, at) => /** @type {Chart.Point} */ (canvas.coord(at));
