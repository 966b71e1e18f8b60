import { line } from "../charts/marks.js";
import { nth } from "../charts/styles.js";
import { number } from "../core/format.js";
import { groupBy } from "../core/lists.js";

/** @param {{design: string, sigma: number | null}} row */
export const scenarioName = ({ design, sigma }) =>
  design === "calibrated" ? "Noise as in the data" : `Paper's design, noise ${number(sigma)}`;

/**
 * Power against the true effect, a line for each design and level of noise.
 * @param {Tables.Power[]} rows
 * @returns {Chart.Plot}
 */
export function powerCurves(rows) {
  const calibratedFirst = rows.toSorted((a, b) => a.design.localeCompare(b.design) || a.theta - b.theta);
  const layers = [...groupBy(calibratedFirst, scenarioName)].map(([name, group], i) =>
    line(
      nth(i, name),
      group.map((row) => [row.theta, row.power]),
      {
        markers: true,
        width: group[0]?.design === "calibrated" ? 3 : 1.25,
      },
    ),
  );
  const thetas = [0, ...rows.map((row) => row.theta)];
  return {
    x: { title: "True effect (θ)", min: Math.min(...thetas), max: Math.max(...thetas) },
    y: { title: "Runs that find a positive effect", format: "percent", min: 0, max: 1 },
    layers,
  };
}
