// The order in which linking looks for a stock's size.
export const PREDATOR_SIZE = ["biomass", "abundance", "ssb", "index"];
export const PREY_SIZE = ["biomass", "ssb", "abundance", "index"];

/**
 * The rows of the first of the metrics that there are any of.
 * @template {{metric: string}} Row
 * @param {Row[]} rows of one stock
 * @param {string[]} metrics
 */
export const firstOf = (rows, metrics) =>
  metrics.map((metric) => rows.filter((row) => row.metric === metric)).find((found) => found.length > 0) ?? [];
