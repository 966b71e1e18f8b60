import { line } from "../charts/marks.js";
import { MAIN } from "../charts/styles.js";
import { groupBy } from "../core/lists.js";
import { columnOf, styleOf } from "../described/columns.js";

/** @type {View.Script<"community", "trajectory">} The predator is the sum of its three stages. */
export function scenario({ about }, rows) {
  const layers = [...groupBy(rows, (row) => row.start)].map(([start, path]) =>
    line(
      styleOf(columnOf(about, "trajectory", "start"), start) ?? MAIN,
      path.map((row) => [row.year, Number(row.cj) + Number(row.ca) + Number(row.cb)]),
    ),
  );
  const x = { title: columnOf(about, "trajectory", "year").heading };
  return { plot: { x, y: { title: columnOf(about, "means", "predator_biomass").heading, min: 0 }, layers } };
}
