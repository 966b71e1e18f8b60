import { cells, line } from "../charts/marks.js";
import { nth } from "../charts/styles.js";
import { number } from "../core/format.js";
import { html } from "../core/html.js";
import { distinct, groupBy } from "../core/lists.js";
import { figure } from "../parts/figure.js";
import { table } from "../parts/table.js";

export const guide = {
  reading: [
    "In this model, unfished adult forage fish crowd out the young ones that young cod eat. Fishing them can therefore help cod.",
    "One sweep fishes a healthy cod stock ever harder; the other eases off from a collapse. Where they disagree, a collapse is not undone by going back to the old fishing rate.",
  ],
  limits: [
    "The biology is that of Baltic cod, sprat and herring. It illustrates, and does not forecast.",
    "None of its output is checked against a published number.",
  ],
};

/** @typedef {View.Result<"community">} Result */

/** The model's biomass is in grams per 333 litres. */
const PER_LITRE = 0.003;
const PREDATOR_FISHING = "Fishing mortality of the predator (a year)";
const BIOMASS = "Predator biomass (g per litre)";
const OUTCOMES = new Map([
  ["persists", { colour: "blue", glyph: "●", name: "Persists" }],
  ["bistable", { colour: "orange", glyph: "◆", name: "Persists, but cannot recover from a collapse" }],
  ["collapses", { colour: "grey", glyph: "×", name: "Collapses" }],
]);

/** @param {number} rate */
const forageFishing = (rate) => (rate === 0 ? "Prey unfished" : `Prey fished at ${number(rate)}`);

/** @param {Result} result */
function outcomes(result) {
  const rows = result.tables.means.filter((row) => row.direction === "up");
  const across = distinct(rows.map((row) => row.predator_fishing));
  const down = distinct(rows.map((row) => row.forage_fishing));
  const layers = [...OUTCOMES].map(([outcome, { colour, glyph, name }]) =>
    cells(
      { colour, name: `${glyph} ${name}` },
      rows
        .filter((row) => row.outcome === outcome)
        .map((row) => ({
          at: [across.indexOf(row.predator_fishing), down.indexOf(row.forage_fishing)],
          label: glyph,
          tip: [name, `${forageFishing(row.forage_fishing)}, predator at ${number(row.predator_fishing)}`],
        })),
    ),
  );
  return figure(result, {
    id: "outcomes",
    title: "How hard can the predator be fished?",
    about: "The model's outcome for each pair of fishing rates.",
    plot: {
      x: { title: PREDATOR_FISHING, categories: across.map(number) },
      y: { title: "Fishing mortality of the prey (a year)", categories: down.map(number) },
      layers,
      height: down.length * 34,
    },
    rows,
  });
}

/**
 * @param {Result} result
 * @param {string} direction
 * @param {string} title
 * @param {string} about
 */
function sweep(result, direction, title, about) {
  const rows = result.tables.means.filter((row) => row.direction === direction);
  const layers = [...groupBy(rows, (row) => row.forage_fishing)].map(([rate, group], i) =>
    line(
      nth(i, forageFishing(rate)),
      group.map((row) => [row.predator_fishing, row.predator_biomass * PER_LITRE]),
      { markers: true },
    ),
  );
  // Both sweeps share a scale, so that they can be compared.
  const most = Math.max(...result.tables.means.map((row) => row.predator_biomass * PER_LITRE));
  const y = { title: BIOMASS, min: 0, max: Math.ceil(most * 100) / 100 || undefined };
  return figure(result, { id: direction, title, about, plot: { x: { title: PREDATOR_FISHING }, y, layers }, rows });
}

/** @param {Result} result */
function scenario(result) {
  const {
    trajectory,
    scenario: [rates],
  } = result.tables;
  const layers = [...groupBy(trajectory, (row) => row.start)].map(([start, path], i) =>
    line(
      nth(i, `Starting ${start}`),
      path.map((row) => [row.year, (row.cj + row.ca + row.cb) * PER_LITRE]),
    ),
  );
  const whose = result.settings.predator_stock
    ? "This dataset's recent fishing rates"
    : "Not this dataset's fishing rates, but a set scenario";
  return figure(result, {
    id: "scenario",
    title: "One scenario, year by year",
    about: rates
      ? `${whose}: ${number(rates.predator_fishing)} for the predator and ${number(rates.forage_fishing)} for its prey. Outcome: ${OUTCOMES.get(rates.outcome)?.name.toLowerCase()}.`
      : "",
    plot: { x: { title: "Years from the start" }, y: { title: BIOMASS, min: 0 }, layers },
    rows: trajectory,
  });
}

/** @param {Result} result */
export const draw = (result) => html`
  ${outcomes(result)}
  <div class="columns">
    ${sweep(result, "up", "Collapse", "An abundant predator, fished harder and harder (left to right).")}
    ${sweep(result, "down", "Recovery", "A collapsed predator, fished less and less (right to left).")}
  </div>
  ${scenario(result)}
  ${table(result, {
    id: "thresholds",
    title: "The limits on fishing the predator",
    about: "Fishing mortalities a year. A dash means that no rate that was tried is low enough.",
    rows: result.tables.thresholds,
    columns: [
      { key: "forage_fishing", title: "Prey fished at" },
      { key: "persistence_limit", title: "Persists up to" },
      { key: "recovery_limit", title: "Recovers up to" },
      { key: "beyond_grid", title: "May stand more than was tried" },
    ],
  })}`;
