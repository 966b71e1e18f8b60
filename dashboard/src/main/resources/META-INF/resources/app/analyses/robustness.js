import { band, line } from "../charts/marks.js";
import { steps } from "../core/lists.js";

const FIT = { name: "Fitted line, with its 95% band", colour: "ink" };

/** @type {View.Script<"robustness", "evidence">} Adds the regression of the effect on the diet. */
export function diet(result, rows, { plot }) {
  const [fit] = result.tables.diet;
  if (!fit) return { plot };
  const { intercept, slope, slope_se, populations, mean_share, residual_sd, t_critical } = fit;
  const shares = rows.map((row) => row.forage_share ?? 0);
  const points = steps(Math.min(...shares), Math.max(...shares)).map((x) => ({
    x,
    y: Number(intercept) + Number(slope) * x,
    margin:
      Number(t_critical) *
      Math.hypot(Number(residual_sd) / Math.sqrt(populations), Number(slope_se) * (x - Number(mean_share))),
  }));
  const fitted = line(
    FIT,
    points.map(({ x, y }) => [x, y]),
  );
  const doubt = band(
    { ...FIT, colour: "grey" },
    points.map(({ x, y, margin }) => [x, y - margin, y + margin]),
  );
  return { plot: { ...plot, layers: [...plot.layers, fitted, doubt] } };
}
