// Turns a plot into ECharts options for a given width, leaving room for whatever wraps.
import { compact } from "../core/format.js";
import { groupBy } from "../core/lists.js";
import { themed } from "../core/theme.js";
import { fitted, textWidth, wrapped } from "./text.js";
import { axisValue, tooltip } from "./tooltip.js";

const LINE = 17;
const LABEL_LINE = 13;
const ROW_GAP = 9;
const LOWER_PANEL = 130;
const LEGEND = { itemWidth: 22, itemHeight: 10, itemGap: 12 };

/**
 * An entry for each name. ECharts would put a dot on the key of a line that has none.
 * @param {Chart.Plot} plot
 */
function legendEntries({ layers, beneath }) {
  const named = [...layers, ...(beneath?.layers ?? [])].filter((layer) => layer.name);
  return [...groupBy(named, (layer) => String(layer.name))].map(([name, [first]]) =>
    first?.type === "line" && first.symbol === "none" ? { name, itemStyle: { opacity: 0 } } : { name },
  );
}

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
  return rows * (12 + LEGEND.itemGap) + (rows > 0 ? 3 : 0);
}

/** @param {number} width of the chart */
const labelRoom = (width) => Math.min(330, width * 0.45);

/**
 * @param {string[]} labels
 * @param {number} width of the chart
 */
function rowsHeight(labels, width) {
  const lines = labels.some((label) => fitted(label, labelRoom(width)).includes("\n")) ? 2 : 1;
  return labels.length * (lines * LABEL_LINE + ROW_GAP);
}

/**
 * A round step that lands on both ends of a fixed axis, where ECharts would leave a short last step.
 * @param {Chart.Axis} axis
 * @param {number} most steps
 */
function evenStep({ min, max }, most) {
  if (min === undefined || max === undefined) return undefined;
  const power = 10 ** Math.floor(Math.log10((max - min) / most));
  const divides = (/** @type {number} */ step, /** @type {number} */ end) =>
    Math.abs(end / step - Math.round(end / step)) < 1e-6;
  return [1, 2, 2.5, 5, 10, 20]
    .map((factor) => factor * power)
    .find((step) => (max - min) / step <= most && divides(step, min) && divides(step, max));
}

/**
 * Round ends around the values that an axis must hold, where it has none of its own.
 * @param {Chart.Axis} axis
 * @param {number} most steps
 * @returns {Chart.Axis}
 */
function withEnds(axis, most) {
  const { holds = [], format } = axis;
  if (holds.length === 0) return axis;
  const least = axis.min ?? holds.reduce((a, b) => Math.min(a, b));
  const greatest = axis.max ?? holds.reduce((a, b) => Math.max(a, b));
  if (format === "year") return { ...axis, min: least, max: greatest };
  // Values that differ only by rounding get the axis of one value.
  const span = greatest - least > 1e-6 * Math.max(1e-3, Math.abs(least)) ? greatest - least : Math.abs(least) || 1;
  const power = 10 ** Math.floor(Math.log10(span / most));
  const step = power * ([1, 2, 5].find((factor) => span / (factor * power) <= most) ?? 10);
  const round = (/** @type {number} */ steps) => Number((steps * step).toPrecision(12));
  return {
    ...axis,
    min: axis.min ?? round(Math.floor(least / step + 1e-9)),
    max: axis.max ?? round(Math.ceil((least + span) / step - 1e-9)),
  };
}

/**
 * @param {Chart.Axis} axis
 * @param {"x" | "y"} side
 * @param {number} width
 * @returns {import("echarts").XAXisComponentOption & import("echarts").YAXisComponentOption}
 */
function axisOption(axis, side, width) {
  const common = { show: !axis.hidden, axisTick: { show: false }, axisLine: { show: false } };
  const label = { color: themed("muted"), hideOverlap: true, padding: side === "x" ? [0, 5] : 0 };
  if (axis.categories) {
    const rows = {
      color: themed("ink"),
      interval: 0,
      lineHeight: LABEL_LINE,
      formatter: (/** @type {string} */ name) => fitted(name, labelRoom(width)),
    };
    return {
      ...common,
      type: "category",
      data: axis.categories,
      inverse: side === "y",
      axisLabel: side === "y" ? rows : label,
    };
  }
  const splitNumber = side === "x" ? Math.max(3, Math.min(8, Math.round(width / 130))) : 4;
  const ends = withEnds(axis, splitNumber + 1);
  const scale = {
    ...common,
    min: ends.min ?? (axis.format === "year" ? "dataMin" : undefined),
    max: ends.max ?? (axis.format === "year" ? "dataMax" : undefined),
    splitNumber,
    interval: axis.format === "year" ? undefined : evenStep(ends, splitNumber + 3),
    splitLine: { lineStyle: { color: themed("line") } },
    axisLabel: {
      ...label,
      show: !axis.hidden,
      formatter: (/** @type {number} */ value) => axisValue(axis, value, compact),
    },
  };
  if (axis.log) return { ...scale, type: "log" };
  return { ...scale, type: "value", scale: true, minInterval: axis.whole || axis.format === "year" ? 1 : undefined };
}

/**
 * @param {Chart.Plot} plot
 * @param {number} top
 * @param {number} width
 * @returns {import("echarts").EChartsOption}
 */
function mapOption({ x, y, layers }, top, width) {
  return {
    // Land is drawn past the map's bounds, and would run under the legend.
    graphic: { type: "rect", z: 1, silent: true, shape: { width, height: top }, style: { fill: themed("surface") } },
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
  const entries = legendEntries(plot);
  const legendRoom = legendHeight(
    entries.map(({ name }) => name),
    width,
  );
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
    legend: { ...LEGEND, data: entries, left: 0, top: 3, padding: [0, 2], textStyle: { color: themed("ink") } },
  };
  if (plot.map) {
    const aspect = ((y.max ?? 90) - (y.min ?? -90)) / ((x.max ?? 180) - (x.min ?? -180));
    return { option: { ...option, ...mapOption(plot, legendRoom, width) }, height: legendRoom + width * aspect };
  }
  option.title = [
    { text: yTitle.join("\n"), left: 0, top: legendRoom, padding: 0, textStyle },
    { text: xTitle.join("\n"), right: 0, bottom: 0, padding: 0, textStyle },
  ];
  const height = top + bottom + 20 + (plot.height ?? (y.categories ? rowsHeight(y.categories, width) : 230));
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
  const dotLabel = (/** @type {{name: string}} */ { name }) => fitted(name, width * 0.34 - 16);
  option.series = plot.layers.map((layer) =>
    layer.type === "scatter" && x.hidden
      ? { ...layer, label: { ...layer.label, lineHeight: LABEL_LINE, formatter: dotLabel } }
      : layer,
  );
  return { option, height };
}
