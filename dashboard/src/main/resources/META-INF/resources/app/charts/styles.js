/** As paths, which a legend does not stretch as it does ECharts' named shapes. */
export const SHAPES = {
  up: "path://M0 9H10L5 0Z",
  down: "path://M0 0H10L5 9Z",
  square: "path://M0 0H10V10H0Z",
  diamond: "path://M5 0L10 5L5 10L0 5Z",
  ring: "path://M5 0A5 5 0 1 1 5 10A5 5 0 1 1 5 0ZM5 2A3 3 0 1 0 5 8A3 3 0 1 0 5 2Z",
};

/** @type {Chart.Style} */
export const MAIN = { colour: "blue", symbol: "circle" };

/** @type {Chart.Style} */
export const MUTED = { colour: "grey", symbol: SHAPES.ring };

/** @type {Record<Api.Tone, Chart.Style & {glyph: string}>} The exported report's pens match these, and the series. */
export const TONES = {
  positive: { colour: "blue", symbol: SHAPES.up, glyph: "▲" },
  negative: { colour: "orange", symbol: SHAPES.down, glyph: "▼" },
  small: { colour: "green", symbol: SHAPES.square, glyph: "■" },
  unsure: { ...MUTED, glyph: "○" },
};

/** @type {Chart.Style[]} */
const SERIES = [
  MAIN,
  { colour: "orange", symbol: SHAPES.diamond, dash: [7, 4] },
  { colour: "green", symbol: SHAPES.square, dash: [2, 3] },
  { colour: "purple", symbol: SHAPES.up, dash: [10, 3, 2, 3] },
  { colour: "grey", symbol: SHAPES.ring, dash: [14, 5] },
  { colour: "red", symbol: SHAPES.down, dash: [4, 7] },
];

/**
 * The look of one of several series.
 * @param {number} index
 * @param {string} name
 * @returns {Chart.Style}
 */
export function nth(index, name) {
  // Once the colours come round again, they do so with other shapes.
  const { symbol } = SERIES[(index + Math.floor(index / SERIES.length)) % SERIES.length] ?? MAIN;
  return { ...(SERIES[index % SERIES.length] ?? MAIN), symbol, name };
}
