import { dots, line, rule } from "../../charts/marks.js";
import { SHAPES } from "../../charts/styles.js";
import { number } from "../../core/format.js";
import { nothing } from "../../core/html.js";
import { steps } from "../../core/lists.js";
import { unitName } from "../../core/words.js";
import { figure } from "../../parts/figure.js";

const LEVELS = [
  { z: 1, years: "Years of more prey", curve: "Fit at high prey", style: { colour: "blue", symbol: SHAPES.up } },
  {
    z: -1,
    years: "Years of less prey",
    curve: "Fit at low prey",
    style: { colour: "orange", symbol: SHAPES.down, dash: [7, 4] },
  },
];

/**
 * The fitted Pella-Tomlinson production in the user's units, or null if the fit gave no estimates.
 * @param {Tables.ByKind["production"]["populations"][number]} fit
 */
function fittedProduction({ r, capacity, theta, shape, largest_size, influence }) {
  if (influence === "unidentifiable" || r === null || capacity === null || theta === null || !shape || !largest_size)
    return null;
  return (/** @type {number} */ size, /** @type {number} */ z) =>
    (r / shape) * size * (1 - (size / largest_size / capacity) ** shape) * Math.exp(theta * z);
}

/**
 * Production against size, with the fitted curve at low and high prey.
 * @param {View.Result<"production">} result
 * @param {string} stock
 */
export function productionFigure(result, stock) {
  const rows = result.tables.observations.filter((row) => row.stock === stock);
  const fit = result.tables.populations.find((row) => row.stock === stock && row.model === "primary-prey-fixed");
  if (!fit) return nothing;
  const unit = unitName(fit.unit);
  const meanPrey = rows.reduce((sum, row) => sum + (row.primary_prey ?? 0), 0) / rows.length;
  const fitted = fittedProduction(fit);
  const layers = LEVELS.flatMap(({ z, years, curve, style }) => [
    dots(
      { ...style, name: years },
      rows
        .filter((row) => ((row.primary_prey ?? 0) >= meanPrey ? 1 : -1) === z)
        .map((row) => ({
          at: [Number(row.size), Number(row.production)],
          tip: [
            String(row.year),
            `Size ${number(row.size)}`,
            `Production ${number(row.production)}`,
            `Main prey ${number(row.primary_prey)}`,
          ],
        })),
      { size: 8 },
    ),
    ...(fitted
      ? [
          line(
            { ...style, name: curve },
            steps(0, Number(fit.largest_size)).map((size) => [size, fitted(size, z)]),
          ),
        ]
      : []),
  ]);
  const curves = fitted
    ? "The curves are the fit with main prey one standard deviation above and below its mean."
    : "These data do not pin a curve down.";
  const crossing =
    fitted && Number(fit.capacity) < 1
      ? " They cross at the fitted capacity: beyond it production is negative, so the curve that was higher is lower."
      : "";
  return figure(result, {
    id: "production",
    subject: result.stocks.name(stock),
    title: "Production against size",
    about: `Production is a year's change in size plus its catch. ${curves}${crossing}`,
    plot: {
      x: { title: `Size (${unit})`, min: 0 },
      y: { title: `Surplus production (${unit} a year)` },
      layers: [...layers, rule("y", 0)],
      height: 280,
    },
    rows,
  });
}
