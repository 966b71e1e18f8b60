import { line } from "../charts/marks.js";
import { nth } from "../charts/styles.js";
import { groupBy } from "../core/lists.js";
import { columnOf, term } from "../described/columns.js";

/**
 * Power against the true effect, a line for each design and level of noise.
 * @param {View.Result<"power">} result
 * @param {Tables.PowerRow[]} rows
 * @returns {Chart.Plot}
 */
export function powerCurves(result, rows) {
  const scenarioName = (/** @type {Tables.PowerRow} */ row) =>
    /** @type {const} */ (["design", "sigma"])
      .filter((name) => row[name] !== null)
      .map((name) => term(result, columnOf(result.about, "scenarios", name), row[name]))
      .join(", ");
  const calibratedFirst = rows.toSorted(
    (a, b) => a.design.localeCompare(b.design) || Number(a.theta) - Number(b.theta),
  );
  const layers = [...groupBy(calibratedFirst, scenarioName)].map(([name, group], i) =>
    line(
      nth(i, name),
      group.map((row) => [Number(row.theta), row.power]),
      {
        markers: true,
        width: group[0]?.design === "calibrated" ? 3 : 1.25,
      },
    ),
  );
  const thetas = [0, ...rows.map((row) => Number(row.theta))];
  return {
    x: { title: "True effect (θ)", min: Math.min(...thetas), max: Math.max(...thetas) },
    y: { title: "Runs that find a positive effect", format: "percent", min: 0, max: 1 },
    layers,
  };
}
