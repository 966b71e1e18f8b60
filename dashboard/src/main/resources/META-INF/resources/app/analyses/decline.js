import { cells, dots, line, yearly, zone } from "../charts/marks.js";
import { MUTED, nth } from "../charts/styles.js";
import { decimal, percent } from "../core/format.js";
import { html } from "../core/html.js";
import { distinct, sortedBy, steps } from "../core/lists.js";
import { words } from "../core/words.js";
import { choice, stockChoice, toolbar } from "../parts/controls.js";
import { figure } from "../parts/figure.js";
import { table } from "../parts/table.js";

export const guide = {
  reading: [
    "Each predator's worst decline is found, and compared with how hard it and its prey were fished in those years.",
    "If the two fitted lines fan apart, the effect of fishing a predator depends on how hard its prey is fished. That is the interaction.",
  ],
  limits: [
    "This is an association among few stocks, not proof of cause.",
    "The best model can change with the length of window that is allowed.",
  ],
};

/** @typedef {View.Result<"decline">} Result */

/** @param {Result} result */
function interaction(result) {
  const rows = sortedBy(
    result.tables.windows.filter((row) => row.included),
    (row) => row.forage_rate,
  );
  const model = result.tables.models.find((row) => row.model === "interaction");
  const half = Math.ceil(rows.length / 2);
  const halves = [
    { group: rows.slice(0, half), name: "Prey fished less" },
    { group: rows.slice(half), name: "Prey fished more" },
  ];
  const layers = halves.flatMap(({ group, name }, i) => {
    if (group.length === 0) return [];
    const w = group.reduce((sum, row) => sum + row.forage_rate, 0) / group.length;
    const style = nth(i, `${name} (${percent(w)} a year)`);
    const rates = group.map((row) => row.predator_rate);
    const items = group.map((row) => ({
      at: /** @type {Chart.Point} */ ([row.predator_rate, row.biomass_ratio]),
      tip: [
        result.stocks.name(row.stock),
        `${percent(row.biomass_ratio)} left after ${row.start}–${row.start + row.period - 1}`,
        `Caught a year: ${percent(row.predator_rate)} of it, ${percent(row.forage_rate)} of its prey`,
      ],
    }));
    if (!model) return [dots(style, items)];
    const fitted = (/** @type {number} */ u) =>
      Math.exp(
        model.b_intercept + model.b_predator * u + (model.b_forage ?? 0) * w + (model.b_interaction ?? 0) * u * w,
      );
    return [
      dots(style, items),
      line(
        style,
        steps(Math.min(...rates), Math.max(...rates)).map((u) => [u, fitted(u)]),
      ),
    ];
  });
  return figure(result, {
    id: "interaction",
    title: "Predators' worst declines against fishing",
    about: `Each mark is a predator; higher means a milder decline. ${model ? "The lines are the interaction model at each half's mean fishing of prey." : "There are too few to fit a model."}`,
    plot: {
      x: { title: "Share of the predator caught a year", format: "percent", min: 0 },
      y: { title: "Share of the predator left after its decline", format: "percent", min: 0 },
      layers,
      height: 280,
    },
    rows,
  });
}

/** @param {Result} result */
function windowFigure(result) {
  const stock = stockChoice(result, "Predator", result.tables.windows);
  const worst = result.tables.windows.find((row) => row.stock === stock.value);
  const rows = result.tables.series.filter((row) => row.stock === stock.value);
  return figure(result, {
    id: "window",
    title: `The worst decline of ${result.stocks.name(stock.value)}`,
    about: "Its size as a share of its peak, with the share of it and of its prey caught each year.",
    controls: toolbar(stock),
    plot: {
      x: { format: "year" },
      y: {
        title: "Share",
        format: "percent",
        min: 0,
        max: rows.some((row) => Math.max(row.predator_rate, row.forage_rate) > 1) ? undefined : 1,
      },
      layers: [
        yearly(
          nth(0, "Size"),
          rows.map((row) => [row.year, row.relative_size]),
        ),
        yearly(
          nth(1, "Predator caught"),
          rows.map((row) => [row.year, row.predator_rate]),
        ),
        yearly(
          nth(2, "Prey caught"),
          rows.map((row) => [row.year, row.forage_rate]),
        ),
        ...(worst ? [zone("Worst decline", worst.start, worst.start + worst.period - 1)] : []),
      ],
    },
    rows,
  });
}

/** @param {Result} result */
function sensitivity(result) {
  const all = result.tables.sensitivity.filter((row) => row.best_model);
  const method = choice(
    "method",
    "Decline measured by",
    all.map((row) => row.method),
    { show: words, initial: String(result.settings.method) },
  );
  const rows = all.filter((row) => row.method === method.value);
  const shortest = sortedBy(distinct(rows.map((row) => row.shortest)), Number);
  const longest = sortedBy(distinct(rows.map((row) => row.longest)), Number);
  const layers = Object.entries({ interaction: "I", additive: "B", simple: "P" }).map(([model, letter], i) =>
    cells(
      { ...(model === "simple" ? MUTED : nth(i, "")), name: `${letter}: ${words(model)}` },
      rows
        .filter((row) => row.best_model === model)
        .map((row) => ({
          at: [longest.indexOf(row.longest), shortest.indexOf(row.shortest)],
          label: letter,
          tip: [
            `Windows of ${row.shortest} to ${row.longest} years`,
            words(model),
            `Adjusted r² ${decimal(row.adj_r2)}`,
          ],
        })),
    ),
  );
  return figure(result, {
    id: "sensitivity",
    title: "Does the answer depend on the window?",
    about: `The best model for each range of window lengths, with declines measured by ${method.value}.`,
    controls: toolbar(method),
    plot: {
      x: { title: "Longest window (years)", categories: longest.map(String) },
      y: { title: "Shortest window (years)", categories: shortest.map(String) },
      layers,
    },
    rows,
    empty: "There are too few predators to compare models.",
  });
}

/** @param {Result} result */
export const draw = (result) => html`
  ${interaction(result)}
  ${table(result, {
    id: "models",
    title: "Which fishing explains the declines?",
    rows: result.tables.models,
    columns: [
      "model",
      { key: "n", title: "Predators" },
      { key: "adj_r2", show: (row) => decimal(row.adj_r2) },
      { key: "delta_aic", show: (row) => decimal(row.delta_aic) },
      { key: "p_interaction", title: "p-value of the interaction" },
      "best",
    ],
    empty: "There are too few predators to compare models.",
  })}
  ${windowFigure(result)}
  ${sensitivity(result)}
  ${table(result, {
    id: "windows",
    title: "Every predator's worst decline",
    rows: result.tables.windows,
    columns: [
      { key: "stock", title: "Predator" },
      { key: "start", title: "Years", show: (row) => `${row.start}–${row.start + row.period - 1}` },
      { key: "biomass_ratio", title: "Left", show: (row) => percent(row.biomass_ratio) },
      { key: "predator_rate", title: "Predator caught", show: (row) => percent(row.predator_rate) },
      { key: "forage_rate", title: "Prey caught", show: (row) => percent(row.forage_rate) },
      { key: "included", title: "In the models" },
      { key: "predator_exceeds_forage", title: "Outweighs its prey" },
    ],
  })}`;
