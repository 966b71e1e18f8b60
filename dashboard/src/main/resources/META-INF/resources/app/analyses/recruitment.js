import { strokes, yearly } from "../charts/marks.js";
import { MAIN, MUTED } from "../charts/styles.js";
import * as api from "../core/api.js";
import { number } from "../core/format.js";
import { unitName } from "../core/words.js";

/** @type {View.Script<"recruitment", "regimes">} The recruits themselves are the dataset's, and in no table. */
export async function regimes(result, rows) {
  const { rows: series } = await api.series(result, rows[0]?.stock ?? "");
  const recruits = series.filter(
    ({ metric, year }) => metric === "recruits" && rows.some((row) => row.first_year <= year && year <= row.last_year),
  );
  const levels = rows.map(({ first_year, last_year, mean_log }) => {
    const level = Math.exp(Number(mean_log));
    return {
      from: /** @type {Chart.Point} */ ([first_year, level]),
      to: /** @type {Chart.Point} */ ([last_year, level]),
      tip: [`Regime of ${first_year}–${last_year}`, `Typically ${number(level)} recruits`],
    };
  });
  return {
    plot: {
      x: { format: "year" },
      y: { title: `Recruits (${unitName(recruits[0]?.unit)}, logarithmic scale)`, log: true },
      layers: [
        yearly(
          { ...MUTED, name: "Recruits" },
          recruits.map((row) => [row.year, row.value]),
        ),
        strokes({ ...MAIN, name: "Level of the regime" }, levels, { width: 4 }),
      ],
    },
  };
}
