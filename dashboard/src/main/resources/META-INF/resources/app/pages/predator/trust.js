// The checks on one predator's estimate.
import { dots, line, rule } from "../../charts/marks.js";
import { MUTED } from "../../charts/styles.js";
import * as api from "../../core/api.js";
import { count, decimal, percent } from "../../core/format.js";
import { groupBy } from "../../core/lists.js";
import { estimatesPlot, evidencePlot } from "../../parts/effects.js";
import { figure } from "../../parts/figure.js";
import { gainsPlot } from "../../parts/gains.js";
import { powerCurves } from "../../parts/power.js";
import { driver, verdict } from "../../parts/verdicts.js";

/**
 * @param {View.Result<"robustness">} result
 * @param {Tables.Evidence} row
 */
export const intervalFigure = (result, row) =>
  figure(result, {
    id: "interval",
    title: "The estimate and its interval",
    about: "The line spans every effect that the data support at 95%. The verdict follows from where it lies.",
    plot: { ...evidencePlot(result, [row], [row]), height: 44 },
    rows: [row],
  });

/**
 * @param {View.Result<"robustness">} result
 * @param {string} stock
 */
export function lagFigure(result, stock) {
  const rows = result.tables.lags.filter((row) => row.stock === stock);
  const label = (/** @type {{lag: number}} */ { lag }) => (lag === 0 ? "Same year" : `${count(lag, "year")} earlier`);
  return figure(result, {
    id: "lags",
    title: "Does prey act with a delay?",
    about:
      "With prey taken from earlier years. These 95% intervals come from standard errors, and are rougher than the verdict's.",
    plot: { ...estimatesPlot(rows, { label, of: "prey" }), height: 140 },
    rows,
    empty: "The series are too short to try delays.",
  });
}

/**
 * @param {View.Result<"robustness">} result
 * @param {string} stock
 */
export function peelFigure(result, stock) {
  const rows = result.tables.peels.filter((row) => row.stock === stock);
  const label = (/** @type {{peel: number}} */ { peel }) => (peel === 0 ? "All years" : `Without the last ${peel}`);
  return figure(result, {
    id: "peels",
    title: "Does it hang on the last few years?",
    about:
      "With the latest years dropped one by one. These 95% intervals come from standard errors, and are rougher than the verdict's.",
    plot: { ...estimatesPlot(rows, { label, of: driver(result) }), height: 140 },
    rows,
    empty: "The series are too short to drop years.",
  });
}

/**
 * @param {View.Result<"power">} result
 * @param {string} stock
 */
export function powerFigure(result, stock) {
  const rows = result.tables.populations.filter((row) => row.stock === stock);
  return figure(result, {
    id: "power",
    title: "Would a real effect be noticed?",
    about: "How often the model finds an effect planted in simulated data for this predator.",
    plot: powerCurves(rows),
    rows,
    empty: "This predator could not be simulated.",
  });
}

/**
 * @param {View.Result<"benefit">} result
 * @param {string} stock
 */
export function gainFigure(result, stock) {
  const rows = result.tables.gains.filter((row) => row.stock === stock);
  return figure(result, {
    id: "gain",
    title: "What would it gain from more prey?",
    about:
      "A model projection from a correlation, with its 90% interval. Prey changes the growth rate here and not the capacity, so an unfished predator at its capacity gains nothing by construction.",
    plot: gainsPlot(
      result,
      rows,
      (row) => `${percent(Math.abs(row.prey_change))} ${row.prey_change < 0 ? "less" : "more"} prey`,
    ),
    rows,
    empty: "The effect cannot be estimated, so nothing is projected.",
  });
}

/**
 * @param {View.Result<"robustness">} result
 * @param {string} stock
 */
export async function historyFigure(result, stock) {
  const { items } = await api.conclusions(result, stock);
  const rows = items.toReversed().flatMap(({ revision, conclusions }) => {
    const found = conclusions.find((each) => each.type === "outcome" && each.estimate !== null);
    return found ? [{ revision, theta: found.estimate ?? 0, verdict: found.verdict }] : [];
  });
  const placed = rows.map((row, i) => ({ ...row, at: /** @type {Chart.Point} */ ([i, row.theta]) }));
  const verdicts = [...groupBy(placed, (row) => row.verdict)].map(([name, group]) => {
    const style = verdict(name, result);
    return dots(
      style,
      group.map(({ at, revision, theta }) => ({
        at,
        tip: [`Revision ${revision}`, style.name, `Effect ${decimal(theta)}`],
      })),
    );
  });
  const thetas = rows.map((row) => row.theta);
  return figure(result, {
    id: "estimates",
    title: "How the estimate has moved",
    about:
      rows.length > 1
        ? "The best estimate and the verdict at each revision."
        : "So far there is one estimate. Each new revision adds a point.",
    plot: {
      x: { title: "Revision", categories: rows.map((row) => String(row.revision)) },
      y: {
        title: "Effect on growth (θ)",
        min: Math.floor(Math.min(0, ...thetas) * 2) / 2,
        max: Math.ceil(Math.max(0.01, ...thetas) * 2) / 2,
      },
      layers: [
        line(
          MUTED,
          placed.map(({ at }) => at),
          { width: 1 },
        ),
        ...verdicts,
        rule("y", 0),
      ],
    },
    rows,
  });
}
