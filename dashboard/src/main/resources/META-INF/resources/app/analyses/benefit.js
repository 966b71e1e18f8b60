import { bars, rule, yearly } from "../charts/marks.js";
import { MAIN } from "../charts/styles.js";
import { count, percent } from "../core/format.js";
import { html, nothing } from "../core/html.js";
import { sortedBy } from "../core/lists.js";
import { choice, paged, stockChoice, toolbar } from "../parts/controls.js";
import { figure } from "../parts/figure.js";
import { gainsPlot } from "../parts/gains.js";

export const guide = {
  reading: [
    "A gain compares two futures under recent fishing of the predator: one with more prey, and one with prey as it has lately been.",
    "Below a third of their prey's greatest abundance, seabirds tend to breed less well (Cury et al. 2011).",
  ],
  limits: [
    "These are model projections from correlations.",
    "Prey changes the growth rate and not the capacity, so an unfished predator at its capacity gains nothing by construction.",
  ],
};

/** @param {View.Result<"benefit">} result */
function gains(result) {
  const show = (/** @type {number} */ share) => `${percent(Math.abs(share))} ${share < 0 ? "less" : "more"} prey`;
  const change = choice(
    "change",
    "Scenario",
    result.tables.gains.map((row) => row.prey_change),
    { show },
  );
  const rows = sortedBy(
    result.tables.gains.filter((row) => row.prey_change === change.value),
    (row) => row.gain,
    -1,
  );
  const page = paged("gains.page", rows, 25);
  return figure(result, {
    id: "gains",
    title: `Projected gain with ${show(change.value ?? 0)}`,
    about:
      "Model projections from correlations, with 90% intervals. Prey changes the growth rate and not the capacity, so an unfished predator at its capacity gains nothing.",
    controls: toolbar(change),
    plot: gainsPlot(result, page.items, (row) => result.stocks.name(row.stock)),
    rows,
    below: page.control,
  });
}

/** @param {View.Result<"benefit">} result */
function preyNow(result) {
  const rows = sortedBy(
    result.tables.prey.filter((row) => row.share_of_max !== null),
    (row) => row.share_of_max,
  );
  const page = paged("prey.page", rows, 25);
  const items = page.items.map((row, i) => ({
    at: /** @type {Chart.Point} */ ([row.share_of_max ?? 0, i]),
    tip: [
      result.stocks.name(row.stock),
      `${percent(row.share_of_max)} of its peak in ${row.last_year}`,
      `Recent exploitation rate: ${percent(row.recent_exploitation_rate)}`,
      `Prey of ${count(row.predators, "predator")}`,
    ],
  }));
  return figure(result, {
    id: "prey",
    title: "How much prey is left",
    about: "Each prey stock in its last assessed year. The dashed line marks a third of the peak.",
    plot: {
      x: { title: "Share of the greatest abundance seen", format: "percent", min: 0, max: 1 },
      y: { categories: page.items.map((row) => result.stocks.name(row.stock)) },
      layers: [bars(MAIN, items), rule("x", 1 / 3, " ")],
    },
    rows,
    below: page.control,
  });
}

/** @param {View.Result<"benefit">} result */
function preyStatus(result) {
  const stock = stockChoice(result, "Prey", result.tables.prey_status);
  const rows = result.tables.prey_status.filter((row) => row.stock === stock.value);
  if (rows.length === 0) return nothing;
  return figure(result, {
    id: "status",
    title: `${result.stocks.name(stock.value)} against its reference level`,
    about: "At 100%, the stock is at the biomass that gives the maximum sustainable yield.",
    controls: toolbar(stock),
    plot: {
      x: { format: "year" },
      y: { title: "Share of the reference level", format: "percent", min: 0 },
      layers: [
        yearly(
          MAIN,
          rows.map((row) => [row.year, row.b_over_bmsy]),
        ),
        rule("y", 0.5, "Overfished below"),
      ],
    },
    rows,
  });
}

/** @param {View.Result<"benefit">} result */
export const draw = (result) => html`${gains(result)} ${preyNow(result)} ${preyStatus(result)}`;
