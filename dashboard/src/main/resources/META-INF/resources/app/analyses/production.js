import { bars, rule } from "../charts/marks.js";
import { MAIN } from "../charts/styles.js";
import { count, decimal } from "../core/format.js";
import { html } from "../core/html.js";
import { sortedBy } from "../core/lists.js";
import { words } from "../core/words.js";
import { choice, paged, toolbar } from "../parts/controls.js";
import { estimatesPlot } from "../parts/effects.js";
import { figure } from "../parts/figure.js";
import { predatorHref } from "../parts/labels.js";
import { table } from "../parts/table.js";

export const guide = {
  reading: [
    "The base model explains a predator's growth by its own size. The others add prey or sea temperature.",
    "AIC weighs a better fit against more parameters. Below zero, a model beats the base; differences under 2 mean little.",
    "“An effect each” estimates every predator alone. “Effects pooled” draws them from one distribution, which pulls weak estimates towards the mean.",
  ],
  limits: [
    "These are correlations: prey and predator may both follow the climate.",
    "Among many predators, some are significant by chance.",
  ],
};

/** @param {View.Result<"production">} result */
function comparison(result) {
  const rows = sortedBy(result.tables.models, (row) => row.aic_minus_base);
  const items = rows.map((row, i) => ({
    at: /** @type {Chart.Point} */ ([row.aic_minus_base ?? Number.NaN, i]),
    tip: [words(row.model), `AIC against the base: ${decimal(row.aic_minus_base)}`, count(row.parameters, "parameter")],
  }));
  return figure(result, {
    id: "comparison",
    title: "Which model explains growth best?",
    about: "Each model against the best base model on the same data. Further left is better.",
    plot: {
      x: { title: "AIC minus that of the base" },
      y: { categories: rows.map((row) => words(row.model)) },
      layers: [bars(MAIN, items), rule("x", 0)],
    },
    rows,
  });
}

/** @param {View.Result<"production">} result */
function effects(result) {
  const estimated = result.tables.populations.filter((row) => !row.model.startsWith("base-"));
  const model = choice(
    "model",
    "Model",
    estimated.map((row) => row.model),
    { show: words, initial: "primary-prey-fixed" },
  );
  const ofModel = estimated.filter((row) => row.model === model.value);
  const rows = sortedBy(ofModel, (row) => (row.influence === "unidentifiable" ? null : row.theta), -1);
  const page = paged("estimates.page", rows, 25);
  return figure(result, {
    id: "estimates",
    title: "Each predator's estimate",
    about: `${words(model.value ?? "")}. The 95% intervals come from standard errors; the verdicts use sounder ones.`,
    controls: toolbar(model),
    plot: estimatesPlot(page.items, {
      label: (row) => result.stocks.name(row.stock),
      link: (row) => predatorHref(result, row.stock),
      of: model.value?.startsWith("sst") ? "warmth" : "prey",
      scale: rows,
    }),
    rows,
    below: page.control,
  });
}

/** @param {View.Result<"production">} result */
export const draw = (result) => html`
  ${comparison(result)}
  ${effects(result)}
  ${table(result, {
    id: "models",
    title: "The models in numbers",
    rows: result.tables.models,
    columns: [
      "model",
      { key: "populations", title: "Predators" },
      "parameters",
      { key: "nll", show: (row) => decimal(row.nll) },
      { key: "aic_minus_base", show: (row) => decimal(row.aic_minus_base) },
      { key: "positive", title: "Significantly positive" },
      { key: "negative", title: "Significantly negative" },
    ],
  })}`;
