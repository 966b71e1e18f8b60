import { dots } from "../../charts/marks.js";
import { count, points } from "../../core/format.js";
import { groupBy, sortedBy } from "../../core/lists.js";
import { figure } from "../../parts/figure.js";
import { predatorHref } from "../../parts/labels.js";
import { verdict, verdictsOf } from "../../parts/verdicts.js";
import { NO_MATCH, predatorsPage } from "./section.js";

/**
 * A stretch of an axis that holds the values with a margin, and is at least `least` long.
 * @param {number[]} values
 * @param {number} least
 * @param {number} limit degrees either side of zero
 */
function extent(values, least, limit) {
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const length = Math.min(2 * limit, Math.max(least, (high - low) * 1.2));
  const min = Math.min(limit - length, Math.max(-limit, (low + high - length) / 2));
  return { min, max: min + length };
}

export const page = predatorsPage("dependence", (result, admits) => {
  const matching = sortedBy(
    result.tables.verdicts.filter((row) => admits(row.stock)),
    (row) => verdictsOf(result).indexOf(row.verdict),
  );
  const rows = matching.flatMap(({ stock, verdict, effect }) => {
    const { latitude, longitude } = result.stocks.get(stock);
    if (!latitude || !longitude) return [];
    return [{ stock, verdict, effect, latitude: Number(latitude), longitude: ((Number(longitude) + 540) % 360) - 180 }];
  });
  const latitudes = rows.map((row) => row.latitude);
  const x = extent(
    rows.map((row) => row.longitude),
    Math.max(70, extent(latitudes, 0, 90).max * 2 - extent(latitudes, 0, 90).min * 2),
    180,
  );
  const y = extent(latitudes, (x.max - x.min) * 0.42, 90);
  const layers = [...groupBy(rows, (row) => row.verdict)].map(([name, group], order) => {
    const style = verdict(name, result);
    const items = group.map((row) => ({
      at: /** @type {Chart.Point} */ ([row.longitude, row.latitude]),
      tip: [result.stocks.name(row.stock), style.name, `Effect: ${points(row.effect)} points of yearly growth`],
      href: predatorHref(result, row.stock),
    }));
    return { ...dots(style, items, { size: 11 }), z: 9 - order };
  });
  const unplaced = matching.length - rows.length;
  return figure(result, {
    id: "map",
    title: "Where the predators live",
    about: `${unplaced > 0 ? `No position is known for ${count(unplaced, "predator")}. ` : ""}Filter by region to look closer. Land outline: Natural Earth.`,
    plot: { map: true, x, y, layers },
    rows,
    empty:
      matching.length > 0
        ? "To place predators here, upload a stocks table with their latitude and longitude."
        : NO_MATCH,
  });
});
