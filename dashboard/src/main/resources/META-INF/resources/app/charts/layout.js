// Turns a plot into ECharts options for a given width, leaving room for whatever wraps.
import { compact } from "../core/format.js";
import { distinct } from "../core/lists.js";
import { themed } from "../core/theme.js";
import { shortened, textWidth, wrapped } from "./text.js";
import { axisValue, tooltip } from "./tooltip.js";

const LINE = 17;
const ROW = 23;
const LOWER_PANEL = 130;
const LEGEND = { itemWidth: 22, itemHeight: 10, itemGap: 12 };

/**
 * @param {string[]} names
 * @param {number} width
 */
function legendHeight(names, width) {
  let rows = 0;
  let free = 0;
  for (const name of names) {
    const needed = LEGEND.itemWidth + textWidth(name) + 8;
    if (needed > free) [rows, free] = [rows + 1, width];
    free -= needed + LEGEND.itemGap;
  }
  return rows * (13 + LEGEND.itemGap);
}

/** @param {number} width of the chart */
const labelRoom = (width) => Math.min(330, width * 0.42);

/**
 * @param {Chart.Axis} axis
 * @param {"x" | "y"} side
 * @param {number} width
 * @returns {import("echarts").XAXisComponentOption & import("echarts").YAXisComponentOption}
 */
function axisOption(axis, side, width) {
  const common = { show: !axis.hidden, axisTick: { show: false }, axisLine: { show: false } };
  const label = { color: themed("muted"), hideOverlap: true };
  if (axis.categories) {
    const rows = {
      color: themed("ink"),
      interval: 0,
      formatter: (/** @type {string} */ name) => shortened(name, labelRoom(width)),
    };
    return {
      ...common,
      type: "category",
      data: axis.categories,
      inverse: side === "y",
      axisLabel: side === "y" ? rows : label,
    };
  }
  const scale = {
    ...common,
    min: axis.min ?? (axis.format === "year" ? "dataMin" : undefined),
    max: axis.max ?? (axis.format === "year" ? "dataMax" : undefined),
    splitNumber: side === "x" ? Math.max(2, Math.min(8, Math.round(width / 130))) : 4,
    splitLine: { show: axis.format !== "year", lineStyle: { color: themed("line") } },
    axisLabel: {
      ...label,
      show: !axis.hidden,
      formatter: (/** @type {number} */ value) => axisValue(axis, value, compact),
    },
  };
  if (axis.log) return { ...scale, type: "log" };
  return { ...scale, type: "value", scale: true, minInterval: axis.format === "year" ? 1 : undefined };
}

/**
 * @param {Chart.Plot} plot
 * @param {number} top
 * @returns {import("echarts").EChartsOption}
 */
function mapOption({ x, y, layers }, top) {
  return {
    geo: {
      map: "land",
      top,
      bottom: 0,
      left: 0,
      right: 0,
      silent: true,
      boundingCoords: [
        [x.min ?? -180, y.max ?? 90],
        [x.max ?? 180, y.min ?? -90],
      ],
      itemStyle: { areaColor: themed("land"), borderWidth: 0 },
    },
    series: layers.map((layer) => /** @type {Chart.Layer} */ ({ ...layer, coordinateSystem: "geo" })),
  };
}

/**
 * Two panels with one left edge, so that their x axes line up.
 * @param {Chart.Plot} plot
 * @param {NonNullable<Chart.Plot["beneath"]>} beneath
 * @param {{width: number, top: number, bottom: number}} frame
 * @returns {import("echarts").EChartsOption}
 */
function twoPanels({ x, y, layers }, beneath, { width, top, bottom }) {
  const labels = (y.categories ?? []).map((name) => Math.min(textWidth(name), labelRoom(width)));
  const sides = { left: Math.max(36, ...labels) + 12, right: 18 };
  return {
    grid: [
      { ...sides, top, bottom: bottom + LOWER_PANEL + 20 },
      { ...sides, height: LOWER_PANEL - 20, bottom: bottom + 20 },
    ],
    xAxis: [
      { ...axisOption(x, "x", width), axisLabel: { show: false } },
      { ...axisOption(x, "x", width), gridIndex: 1 },
    ],
    yAxis: [axisOption(y, "y", width), { ...axisOption(beneath.y, "y", width), gridIndex: 1 }],
    series: [...layers, ...beneath.layers.map((layer) => ({ ...layer, xAxisIndex: 1, yAxisIndex: 1 }))],
  };
}

/**
 * @param {Chart.Plot} plot
 * @param {number} width
 * @returns {{option: import("echarts").EChartsOption, height: number}}
 */
export function layOut(plot, width) {
  const { x, y } = plot;
  const names = distinct(
    [...plot.layers, ...(plot.beneath?.layers ?? [])].flatMap(({ name }) => (name ? [String(name)] : [])),
  );
  const legendRoom = legendHeight(names, width);
  const xTitle = wrapped(x.title ?? "", width);
  const yTitle = wrapped(y.title ?? "", width);
  const top = legendRoom + yTitle.length * LINE + (y.categories ? 4 : 14);
  const bottom = xTitle.length * LINE + 8;
  const textStyle = { color: themed("muted"), fontSize: 12, fontWeight: 400, lineHeight: LINE };
  /** @type {import("echarts").EChartsOption} */
  const option = {
    animation: false,
    textStyle: { fontFamily: themed("sans") },
    tooltip: tooltip(plot),
    legend: { ...LEGEND, data: names, left: 0, top: 1, padding: [0, 2], textStyle: { color: themed("ink") } },
  };
  if (plot.map) {
    const aspect = ((y.max ?? 90) - (y.min ?? -90)) / ((x.max ?? 180) - (x.min ?? -180));
    return { option: { ...option, ...mapOption(plot, legendRoom) }, height: legendRoom + width * aspect };
  }
  option.title = [
    { text: yTitle.join("\n"), left: 0, top: legendRoom, padding: 0, textStyle },
    { text: xTitle.join("\n"), right: 0, bottom: 0, padding: 0, textStyle },
  ];
  const height = top + bottom + 20 + (plot.height ?? (y.categories ? y.categories.length * ROW : 230));
  if (plot.beneath) {
    return {
      option: { ...option, ...twoPanels(plot, plot.beneath, { width, top, bottom }) },
      height: height + LOWER_PANEL,
    };
  }
  option.grid = { top, bottom, left: 6, right: 18, containLabel: true };
  option.xAxis = axisOption(x, "x", width);
  option.yAxis = axisOption(y, "y", width);
  // A stock's name beside a dot gets the same room as one on an axis.
  const dotLabel = (/** @type {{name: string}} */ { name }) => shortened(name, width * 0.34 - 16);
  option.series = plot.layers.map((layer) =>
    layer.type === "scatter" && x.hidden ? { ...layer, label: { ...layer.label, formatter: dotLabel } } : layer,
  );
  return { option, height };
}
