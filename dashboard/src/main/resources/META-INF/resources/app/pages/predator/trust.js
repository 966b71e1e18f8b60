// The checks on one predator's estimate under the paper's model.
import { count, percent } from "../../core/format.js";
import { estimatesPlot, evidencePlot } from "../../parts/effects.js";
import { figure } from "../../parts/figure.js";
import { gainsPlot } from "../../parts/gains.js";
import { powerCurves } from "../../parts/power.js";
import { driver } from "../../parts/verdicts.js";

/**
 * @param {View.Result<"robustness">} result
 * @param {Tables.Evidence} row
 */
export const intervalFigure = (result, row) =>
  figure(result, {
    id: "interval",
    subject: result.stocks.name(row.stock),
    title: "The estimate and its interval",
    about:
      "The line spans every effect that the data support at 95%. An arrow means that it runs on. The verdict follows from where it lies.",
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
    subject: result.stocks.name(stock),
    title: "Does prey act with a delay?",
    about:
      "With prey taken from earlier years. These 95% intervals come from standard errors, and are rougher than the verdict's.",
    plot: { ...estimatesPlot(result, rows, { label, of: "prey" }), height: 140 },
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
    subject: result.stocks.name(stock),
    title: "Does it hang on the last few years?",
    about:
      "With the latest years dropped one by one. These 95% intervals come from standard errors, and are rougher than the verdict's.",
    plot: { ...estimatesPlot(result, rows, { label, of: driver(result) }), height: 140 },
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
    subject: result.stocks.name(stock),
    title: "Would a real effect be noticed?",
    about: "How often the model finds an effect planted in simulated data for this predator.",
    plot: powerCurves(result, rows),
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
    subject: result.stocks.name(stock),
    title: "What would it gain from more prey?",
    about:
      "A model projection from a correlation, with its 90% interval. Prey changes the growth rate here and not the capacity, so an unfished predator at its capacity gains nothing by construction.",
    plot: gainsPlot(
      result,
      rows,
      (row) => `${percent(Math.abs(Number(row.prey_change)))} ${Number(row.prey_change) < 0 ? "less" : "more"} prey`,
    ),
    rows,
    empty: "The effect cannot be estimated, so nothing is projected.",
  });
}
