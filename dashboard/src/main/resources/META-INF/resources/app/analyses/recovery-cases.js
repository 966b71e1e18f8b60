import { dots, strokes } from "../charts/marks.js";
import { nth } from "../charts/styles.js";
import { columnOf, spelt } from "../described/columns.js";

/**
 * One species' depletion in every case: a bar, which ends in a mark if the stock recovered.
 * @param {View.Result<"recovery-cases">} result
 * @param {Tables.RecoveryCases["pairs"]} cases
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
      `Pathway: ${spelt(result, columnOf(result.about, "pairs", "pathway"), row.pathway).toLowerCase()}${row.settled ? "" : " (not settled)"}`,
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

/** @type {View.Script<"recovery-cases", "pairs">} */
export const timeline = (result, cases) => ({
  plot: {
    x: { format: "year" },
    y: { categories: cases.map((row) => `${result.stocks.name(row.predator)}\n${result.stocks.name(row.prey)}`) },
    layers: [...periods(result, cases, "predator"), ...periods(result, cases, "prey")],
  },
});
