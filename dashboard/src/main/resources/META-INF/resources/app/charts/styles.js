/** @type {Chart.Style} */
export const MAIN = { colour: "blue", symbol: "circle" };

/** @type {Chart.Style} */
export const MUTED = { colour: "grey", symbol: "emptyCircle" };

export const TRIANGLE_DOWN = "path://M0 0H10L5 9Z";

/** @type {Chart.Style[]} */
const SERIES = [
  MAIN,
  { colour: "orange", symbol: "diamond", dash: [7, 4] },
  { colour: "green", symbol: "rect", dash: [2, 3] },
  { colour: "purple", symbol: "triangle", dash: [10, 3, 2, 3] },
  { colour: "grey", symbol: "emptyCircle", dash: [14, 5] },
  { colour: "red", symbol: TRIANGLE_DOWN, dash: [4, 7] },
];

/**
 * The look of one of several series.
 * @param {number} index
 * @param {string} name
 * @returns {Chart.Style}
 */
export const nth = (index, name) => ({ ...(SERIES[index % SERIES.length] ?? MAIN), name });
