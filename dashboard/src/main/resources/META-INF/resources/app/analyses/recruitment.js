import { bars, strokes, yearly } from "../charts/marks.js";
import { MAIN, MUTED } from "../charts/styles.js";
import * as api from "../core/api.js";
import { decimal, number } from "../core/format.js";
import { html } from "../core/html.js";
import { sortedBy } from "../core/lists.js";
import { unitName, words } from "../core/words.js";
import { stockChoice, toolbar } from "../parts/controls.js";
import { figure } from "../parts/figure.js";
import { table } from "../parts/table.js";

export const guide = {
  reading: [
    "Recruits are the young fish that join a stock each year. If their number follows the spawners, fishing lowers it; if it follows regimes, the sea sets it.",
    "Four models compete for each stock. The lowest AIC wins, and a lead under 2 is no real lead.",
  ],
  limits: [
    "Recruits and spawners are both estimates from one assessment.",
    "Allowing shorter regimes makes regimes win more often.",
  ],
};

/**
 * @param {View.Result<"recruitment">} result
 * @param {string} stock
 */
async function regimesFigure(result, stock) {
  const regimes = result.tables.regimes.filter((row) => row.stock === stock);
  const regimeOf = (/** @type {number} */ year) =>
    regimes.find((row) => row.first_year <= year && year <= row.last_year);
  const recruits = (await api.series(result, stock)).rows.filter((row) => row.metric === "recruits");
  const rows = recruits.flatMap(({ year, value, unit }) => {
    const regime = regimeOf(year);
    return regime
      ? [{ stock, year, recruits: value, unit, regime: regime.regime, regime_level: Math.exp(regime.mean_log) }]
      : [];
  });
  const levels = regimes.map(({ first_year, last_year, mean_log }) => ({
    from: /** @type {Chart.Point} */ ([first_year, Math.exp(mean_log)]),
    to: /** @type {Chart.Point} */ ([last_year, Math.exp(mean_log)]),
    tip: [`Regime of ${first_year}–${last_year}`, `Typically ${number(Math.exp(mean_log))} recruits`],
  }));
  return figure(result, {
    id: "regimes",
    title: `Recruitment of ${result.stocks.name(stock)}`,
    about: "Each year's recruits, and the regimes that describe them best.",
    plot: {
      x: { format: "year" },
      y: { title: `Recruits (${unitName(rows[0]?.unit)}, logarithmic scale)`, log: true },
      layers: [
        yearly(
          { ...MUTED, name: "Recruits" },
          rows.map((row) => [row.year, row.recruits]),
        ),
        strokes({ ...MAIN, name: "Level of the regime" }, levels, { width: 4 }),
      ],
    },
    rows,
  });
}

/**
 * @param {View.Result<"recruitment">} result
 * @param {string} stock
 */
function modelsFigure(result, stock) {
  const rows = sortedBy(
    result.tables.models.filter((row) => row.stock === stock),
    (row) => row.delta_aic,
  );
  const items = rows.map((row, i) => ({
    at: /** @type {Chart.Point} */ ([row.delta_aic, i]),
    tip: [words(row.model), `AIC ${decimal(row.delta_aic)} above the best`],
  }));
  return figure(result, {
    id: "models",
    title: `What explains the recruitment of ${result.stocks.name(stock)}?`,
    about: "The best model is at the top, with no bar. The longer the bar, the worse the model.",
    plot: {
      x: { title: "AIC above the best", min: 0 },
      y: { categories: rows.map((row) => words(row.model)) },
      layers: [bars(MAIN, items)],
    },
    rows,
  });
}

/** @param {View.Result<"recruitment">} result */
export async function draw(result) {
  const stock = stockChoice(result, "Stock", result.tables.models);
  return html`
    ${stock.value ? [toolbar(stock), await regimesFigure(result, stock.value), modelsFigure(result, stock.value)] : []}
    ${table(result, {
      id: "summary",
      title: "Every stock",
      rows: result.tables.summary,
      columns: ["stock", "status", "n", "regimes", { key: "winner", title: "Best explained by" }],
    })}`;
}
