import { line, yearly, zone } from "../charts/marks.js";
import { nth } from "../charts/styles.js";
import { percent } from "../core/format.js";
import { sortedBy, steps } from "../core/lists.js";

/** @type {View.Script<"decline", "windows">} Adds the interaction model, at each half's mean fishing of prey. */
export function interaction(result, rows, { plot }) {
  const model = result.tables.models.find((row) => row.model === "interaction");
  if (!model) return { plot };
  const byPreyFishing = sortedBy(rows, (row) => row.forage_rate);
  const half = Math.ceil(rows.length / 2);
  const lines = [byPreyFishing.slice(0, half), byPreyFishing.slice(half)].map((group, i) => {
    const w = group.reduce((sum, row) => sum + Number(row.forage_rate), 0) / group.length;
    const rates = group.map((row) => Number(row.predator_rate));
    const fitted = (/** @type {number} */ u) =>
      Math.exp(
        Number(model.b_intercept) +
          Number(model.b_predator) * u +
          Number(model.b_forage) * w +
          Number(model.b_interaction) * u * w,
      );
    return line(
      nth(
        i + 1,
        `Interaction model${model.best ? "" : " (not the best)"}, with ${percent(w)} of the prey caught a year`,
      ),
      steps(Math.min(...rates), Math.max(...rates)).map((u) => [u, fitted(u)]),
    );
  });
  return { plot: { ...plot, y: { ...plot.y, holds: undefined, min: 0 }, layers: [...plot.layers, ...lines] } };
}

/** @type {View.Script<"decline", "series">} */
export function decline(_, rows) {
  const worst = rows.filter((row) => row.in_window).map((row) => row.year);
  /** @type {(i: number, name: string, key: "relative_size" | "predator_rate" | "forage_rate") => Chart.Layer} */
  const share = (i, name, key) =>
    yearly(
      nth(i, name),
      rows.map((row) => [row.year, row[key]]),
    );
  const layers = [
    share(0, "Size", "relative_size"),
    share(1, "Predator caught", "predator_rate"),
    share(2, "Prey caught", "forage_rate"),
    ...(worst.length > 0 ? [zone("Worst decline", Math.min(...worst), Math.max(...worst))] : []),
  ];
  return { plot: { x: { format: "year" }, y: { title: "Share", format: "percent", min: 0 }, layers } };
}
