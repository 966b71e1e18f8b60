import { dots, line, rule, strokes } from "../charts/marks.js";
import { MAIN, MUTED, nth } from "../charts/styles.js";
import { number, percent, range } from "../core/format.js";
import { html } from "../core/html.js";
import { distinct, groupBy, sortedBy } from "../core/lists.js";
import { words } from "../core/words.js";
import { choice, stockChoice, toolbar } from "../parts/controls.js";
import { figure } from "../parts/figure.js";
import { table } from "../parts/table.js";

export const guide = {
  reading: [
    "At 100%, there is as much prey as in a typical year with no fishing. The lines for no fishing show how much it swings by nature.",
    "Fishing takes the larger fish. A predator that eats fish smaller than the fishery catches loses little, unless fewer spawners also mean fewer young.",
  ],
  limits: [
    "This is a simulation that illustrates; it is not management advice.",
    "It knows nothing of where the prey is, only how much there is.",
  ],
};

/** @typedef {View.Result<"prey-availability">} Result */

/** @param {number} multiplier */
const fishing = (multiplier) =>
  multiplier === 0 ? "No fishing" : `${percent(multiplier)} of the reference fishing rate`;

/** @param {string} scenario */
const recruitment = (scenario) => (scenario === "independent" ? "Independent of spawners" : "Follows spawners");

/**
 * @param {Result} result
 * @param {Result["tables"]["depletion"]} rows of one stock and scenario
 * @param {string} caption
 */
function depletion(result, rows, caption) {
  const classes = distinct(rows.map((row) => row.size_class));
  const groups = [...groupBy(rows, (row) => row.f_multiplier)];
  const layers = groups.flatMap(([multiplier, group], i) => {
    const style = { ...nth(i, fishing(multiplier)), dash: undefined };
    const shift = (i - (groups.length - 1) / 2) * 11;
    const marks = group.flatMap(({ size_class, ratio, ratio_p05, ratio_p95 }) => {
      if (ratio === null || ratio_p05 === null || ratio_p95 === null) return [];
      const at = (/** @type {number} */ x) => /** @type {Chart.Point} */ ([x, classes.indexOf(size_class)]);
      const tip = [
        `${words(size_class)}. ${style.name}`,
        `${percent(ratio)} (${range(ratio_p05, ratio_p95, percent)})`,
      ];
      return [{ at: at(ratio), from: at(ratio_p05), to: at(ratio_p95), tip }];
    });
    return [dots(style, marks, { shift }), strokes(style, marks, { shift, width: 1.5 })];
  });
  return figure(result, {
    id: "depletion",
    title: "Prey left after fishing, by size",
    about: `${caption} The typical year, and the span of nine years in ten.`,
    plot: {
      x: { title: "Biomass, as a share of the typical unfished year", format: "percent", min: 0 },
      y: { categories: classes.map((name) => (name === "all" ? "All sizes" : words(name))) },
      layers: [...layers, rule("x", 1)],
      height: classes.length * (groups.length * 11 + 20),
    },
    rows,
  });
}

/**
 * @param {Result} result
 * @param {string} stock
 * @param {Result["tables"]["predators"]} eaters of that stock, in one scenario
 */
function sizes(result, stock, eaters) {
  const heaviest = Math.max(...eaters.map((row) => row.f_multiplier));
  const rows = sortedBy(
    eaters.filter((row) => row.f_multiplier === heaviest),
    (row) => row.min_length_cm + row.max_length_cm,
  );
  const curve = result.tables.selectivity.filter((row) => row.stock === stock);
  const longest = Math.max(...rows.map((row) => row.max_length_cm), ...curve.map((row) => row.length_cm));
  const x = { title: "Length of prey (cm)", min: 0, max: Math.ceil(longest / 10) * 10 };
  const ranges = rows.map((row, i) => ({
    from: /** @type {Chart.Point} */ ([row.min_length_cm, i]),
    to: /** @type {Chart.Point} */ ([row.max_length_cm, i]),
    tip: [
      row.predator_name,
      `Eats ${range(row.min_length_cm, row.max_length_cm, number)} cm`,
      `${percent(row.ratio)} of that is left at ${fishing(heaviest).toLowerCase()}`,
    ],
  }));
  const selectivity = curve.map((row) => ({
    at: /** @type {Chart.Point} */ ([row.length_cm, row.selectivity]),
    tip: [`Age ${row.age}, ${number(row.length_cm)} cm`, `Selectivity ${percent(row.selectivity)}`],
  }));
  return figure(result, {
    id: "sizes",
    title: "Do predators and the fishery take the same fish?",
    about: `The lengths of ${result.stocks.name(stock)} that each predator eats, with the share of them that fishing leaves, above the fishery's selectivity.`,
    plot: {
      x,
      y: { categories: rows.map((row) => `${row.predator_name} (${percent(row.ratio)})`) },
      layers: [strokes({ ...MAIN, name: "Lengths eaten" }, ranges, { width: 9 })],
      beneath: {
        y: { format: "percent", min: 0, max: Math.max(1, ...curve.map((row) => row.selectivity)) },
        layers: [
          line(
            { ...MUTED, colour: "orange", name: "The fishery's selectivity" },
            selectivity.map(({ at }) => at),
          ),
          dots({ ...MAIN, colour: "orange", name: "The fishery's selectivity" }, selectivity, { size: 6 }),
        ],
      },
    },
    rows: [...rows, ...curve],
  });
}

/** @param {Result} result */
export function draw(result) {
  const { tables } = result;
  const stock = stockChoice(result, "Prey", tables.depletion);
  const ofStock = tables.depletion.filter((row) => row.stock === stock.value);
  const scenario = choice(
    "scenario",
    "Recruitment",
    ofStock.map((row) => row.scenario),
    { show: recruitment },
  );
  const chosen = (/** @type {{stock: string, scenario: string}} */ row) =>
    row.stock === stock.value && row.scenario === scenario.value;
  const caption = `${result.stocks.name(stock.value)}; recruitment ${recruitment(scenario.value ?? "").toLowerCase()}.`;
  return html`
    ${toolbar(stock, scenario)}
    ${depletion(result, tables.depletion.filter(chosen), caption)}
    ${sizes(result, stock.value, tables.predators.filter(chosen))}
    ${table(result, {
      id: "stocks",
      title: "What each simulation assumes",
      rows: tables.stocks,
      columns: [
        "stock",
        "status",
        "n",
        { key: "curve", title: "Spawner curve" },
        { key: "f_ref", title: "Reference fishing rate (a year)" },
        { key: "f_source", title: "Taken from" },
      ],
    })}`;
}
