import { forest } from "../charts/forest.js";
import { count, decimal, percent, probability, range } from "../core/format.js";
import { html } from "../core/html.js";
import { sortedBy } from "../core/lists.js";
import { words } from "../core/words.js";
import { paged } from "../parts/controls.js";
import { figure } from "../parts/figure.js";
import { table } from "../parts/table.js";
import { significance } from "../parts/verdicts.js";

export const guide = {
  reading: [
    "Each row is one straight line: a predator's yearly growth against one prey's abundance.",
    "A slope of 0.5 means that growth is half a standard deviation higher when prey is one higher. An interval that reaches that far leaves room for a strong effect.",
  ],
  limits: [
    "These are correlations, with no correction for testing many pairs.",
    "The predator's own size is not allowed for.",
  ],
};

/** @param {View.Result<"pairs">} result */
function slopes(result) {
  const rows = sortedBy(
    result.tables.regressions.filter((row) => row.status === "ok"),
    (row) => row.std_slope,
    -1,
  );
  const page = paged("slopes.page", rows, 20);
  const estimates = page.items.map((row) => {
    const label = `${result.stocks.name(row.predator)}\nand ${result.stocks.name(row.prey)}`;
    const tip = [
      label.replace("\n", " "),
      `Slope ${decimal(row.std_slope)} (${range(row.std_lower, row.std_upper)}) over ${count(row.n, "year")}`,
      `p-value ${probability(row.p_value)}; explains ${percent(row.r_squared)} of the variance`,
    ];
    return {
      label,
      style: significance(row.direction),
      value: row.std_slope,
      low: row.std_lower,
      high: row.std_upper,
      tip,
    };
  });
  return figure(result, {
    id: "slopes",
    title: "Predator growth against prey abundance",
    about: `Each row names a predator, then its prey. Lines are ${percent(1 - Number(result.settings.alpha))} intervals.`,
    plot: forest(estimates, { title: "Slope (standard deviations of growth per one of prey)", min: -1, max: 1 }),
    rows,
    below: page.control,
    empty: "No pair shares enough years.",
  });
}

/** @param {View.Result<"pairs">} result */
export const draw = (result) => html`
  ${slopes(result)}
  ${table(result, {
    id: "summary",
    title: "By group of predators",
    rows: result.tables.summary,
    columns: [
      { key: "group", show: (row) => words(row.group) },
      "pairs",
      "fitted",
      { key: "significant_positive", title: "Significantly positive" },
      { key: "significant_negative", title: "Significantly negative" },
      { key: "upper_above_half", title: "Could be above 0.5" },
    ],
  })}
  ${table(result, {
    id: "regressions",
    title: "Every pair",
    rows: result.tables.regressions,
    columns: [
      "predator",
      "prey",
      "status",
      "n",
      { key: "std_slope", title: "Slope", show: (row) => decimal(row.std_slope) },
      { key: "r_squared", show: (row) => percent(row.r_squared) },
      "p_value",
    ],
  })}
  ${table(result, {
    id: "trends",
    title: "Were the predators declining?",
    rows: result.tables.trends,
    columns: [
      "predator",
      "first_year",
      "last_year",
      {
        key: "slope",
        title: "Change a year",
        show: (row) => percent(row.slope === null ? null : Math.expm1(row.slope)),
      },
      { key: "direction", title: "Trend", show: (row) => row.direction && significance(row.direction).name },
    ],
  })}`;
