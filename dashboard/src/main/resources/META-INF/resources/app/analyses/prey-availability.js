import { dots, line, strokes } from "../charts/marks.js";
import { MAIN, MUTED } from "../charts/styles.js";
import { number, percent, range } from "../core/format.js";
import { sortedBy } from "../core/lists.js";

/** @type {View.Script<"prey-availability", "predators">} Two tables on one axis of length. */
export function sizes(result, eaters) {
  const rows = sortedBy(eaters, (row) => Number(row.min_length_cm) + Number(row.max_length_cm));
  const curve = result.tables.selectivity.filter((row) => row.stock === rows[0]?.stock);
  const longest = Math.max(
    ...rows.map((row) => Number(row.max_length_cm)),
    ...curve.map((row) => Number(row.length_cm)),
  );
  const x = { title: "Length of prey (cm)", min: 0, max: Math.ceil(longest / 10) * 10 };
  const ranges = rows.map((row, i) => ({
    from: /** @type {Chart.Point} */ ([row.min_length_cm, i]),
    to: /** @type {Chart.Point} */ ([row.max_length_cm, i]),
    tip: [
      row.predator_name,
      `Eats ${range(row.min_length_cm, row.max_length_cm, number)} cm`,
      `${percent(row.ratio)} of that is left`,
    ],
  }));
  const selectivity = curve.map((row) => ({
    at: /** @type {Chart.Point} */ ([row.length_cm, row.selectivity]),
    tip: [`Age ${row.age}, ${number(row.length_cm)} cm`, `Selectivity ${percent(row.selectivity)}`],
  }));
  return {
    plot: {
      x,
      y: { categories: rows.map((row) => `${row.predator_name} (${percent(row.ratio)})`) },
      layers: [strokes({ ...MAIN, name: "Lengths eaten" }, ranges, { width: 9 })],
      beneath: {
        y: { format: "percent", min: 0, max: Math.max(1, ...curve.map((row) => Number(row.selectivity))) },
        layers: [
          line(
            { ...MUTED, colour: "orange", name: "The fishery's selectivity" },
            selectivity.map(({ at }) => at),
          ),
          dots({ ...MAIN, colour: "orange", name: "The fishery's selectivity" }, selectivity, { size: 6 }),
        ],
      },
    },
  };
}
