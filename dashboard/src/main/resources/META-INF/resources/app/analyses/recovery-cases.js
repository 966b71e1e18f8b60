import { dots, strokes } from "../charts/marks.js";
import { nth } from "../charts/styles.js";
import { html } from "../core/html.js";
import { sortedBy } from "../core/lists.js";
import { words } from "../core/words.js";
import { choice, paged, toolbar } from "../parts/controls.js";
import { figure } from "../parts/figure.js";
import { table } from "../parts/table.js";

export const guide = {
  reading: [
    "A case is a predator and its prey that were depleted at the same time. Its pathway is the order in which they came back.",
    "A series that stops while a stock is still depleted looks like a recovery. Settled cases leave those out, so read them beside the count of all.",
  ],
  limits: ["Cases that share a stock are not independent, and the tests ignore that."],
};

/** @typedef {View.Result<"recovery-cases">} Result */
/** @typedef {Result["tables"]["pairs"][number]} Case */

/**
 * One species' depletion in every case: a bar, which ends in a mark if the stock recovered.
 * @param {Result} result
 * @param {Case[]} cases
 * @param {"predator" | "prey"} species
 */
function periods(result, cases, species) {
  const isPredator = species === "predator";
  const style = nth(isPredator ? 0 : 1, isPredator ? "Predator depleted (upper bar)" : "Prey depleted (lower bar)");
  const shift = isPredator ? -5 : 5;
  const spans = cases.map((row, i) => {
    const [stock, start, end] = [row[species], row[`${species}_start`], row[`${species}_end`]];
    const recovered = result.tables.periods.some(
      (each) => each.stock === stock && each.start === start && each.recovered,
    );
    const tip = [
      result.stocks.name(stock),
      `Depleted from ${start}, ${recovered ? `recovered in ${end}` : `and still so in ${end - 1}`}`,
      `Pathway: ${words(row.pathway).toLowerCase()}${row.settled ? "" : " (not settled)"}`,
    ];
    const to = /** @type {Chart.Point} */ ([end, i]);
    return { from: /** @type {Chart.Point} */ ([start, i]), to, at: to, tip, recovered };
  });
  return [
    strokes(style, spans, { width: 6, shift }),
    dots(
      { name: "Recovered", colour: "ink", symbol: "circle" },
      spans.filter(({ recovered }) => recovered),
      { size: 8, shift },
    ),
  ];
}

/** @param {Result} result */
export function draw(result) {
  const { pairs, tests } = result.tables;
  const scheme = choice(
    "scheme",
    "Rules for a case",
    tests.map((row) => row.scheme),
    { show: words, initial: "moderate" },
  );
  const rows = sortedBy(
    pairs.filter((row) => row.scheme === scheme.value),
    (row) => Math.max(row.predator_start, row.prey_start),
  );
  const page = paged("timeline.page", rows, 20);
  const name = (/** @type {string} */ id) => result.stocks.name(id);
  return html`
    ${toolbar(scheme)}
    ${table(result, {
      id: "tests",
      title: "In which order did they recover?",
      about: "A small p-value says that the pathways are not equally common.",
      rows: tests.filter((row) => row.scheme === scheme.value),
      columns: [
        { key: "subset", title: "Cases" },
        { key: "cases", title: "Number" },
        "synchronous",
        "predator_first",
        "prey_first",
        { key: "p_two", title: "p, together or not" },
        { key: "p_three", title: "p, all three" },
      ],
    })}
    ${figure(result, {
      id: "timeline",
      title: "The cases on a timeline",
      about: `Under the ${scheme.value} rules. Each row names a predator, then its prey. A bar with no dot ends because its data do.`,
      plot: {
        x: { format: "year" },
        y: { categories: page.items.map((row) => `${name(row.predator)}\n${name(row.prey)}`) },
        layers: [...periods(result, page.items, "predator"), ...periods(result, page.items, "prey")],
      },
      rows,
      below: page.control,
      empty: "Under these rules, no predator and prey were depleted together.",
    })}`;
}
