import { cells, line } from "../charts/marks.js";
import { nth } from "../charts/styles.js";
import { number, percent } from "../core/format.js";
import { html } from "../core/html.js";
import { distinct } from "../core/lists.js";
import { words } from "../core/words.js";
import { choice, toolbar } from "../parts/controls.js";
import { figure } from "../parts/figure.js";
import { table } from "../parts/table.js";

export const guide = {
  reading: [
    "A predator and its prey start out depleted. Their fisheries close together, or one after the other.",
    "They have returned once both stay near their unfished sizes. The overshoot is how far their sum rises above that on the way.",
  ],
  limits: [
    "This is a two-species model: a scenario, not a forecast.",
    "The wait between two closures is our choice, and much of the gap between strategies depends on it.",
  ],
};

/** @typedef {View.Result<"recovery">} Result */

const LETTERS = Object.entries({ synchronous: "T", predator_first: "Pd", prey_first: "Py" });

const SETTLED = /** @type {const} */ ([
  { key: "h_x", title: "Prey fishing" },
  { key: "h_p", title: "Predator fishing" },
  "status",
  "prey",
  "predator",
  { key: "characteristic_time", title: "Years for a nudge to fade" },
  "reactivity",
]);

/**
 * @param {Result} result
 * @param {"predator" | "prey"} species
 */
function paths(result, species) {
  const rows = result.tables.trajectories.filter((row) => row.strategy !== "decline");
  const layers = LETTERS.map(([strategy], i) =>
    line(
      nth(i, words(strategy)),
      rows.filter((row) => row.strategy === strategy).map((row) => [row.time, row[species]]),
    ),
  );
  return figure(result, {
    id: `${species}-paths`,
    title: `The ${species}'s way back`,
    about: "By which fishery closes first.",
    plot: {
      x: { title: "Years since the first closure" },
      y: { title: `Biomass of the ${species} (model units)`, min: 0 },
      layers,
    },
    rows,
    empty: "With these settings the two species do not coexist, or do not recover.",
  });
}

/** @param {Result} result */
function sensitivity(result) {
  const all = result.tables.sensitivity;
  const depletion = choice(
    "depletion",
    "Both fished down to",
    all.map((row) => row.depletion),
    { show: percent, initial: 0.3 },
  );
  const rows = all.filter((row) => row.depletion === depletion.value);
  const growth = distinct(rows.map((row) => row.r_x));
  const attack = distinct(rows.map((row) => row.attack));
  const layers = LETTERS.map(([strategy, letter], i) =>
    cells(
      nth(i, `${letter}: ${words(strategy)}`),
      rows
        .filter((row) => row.fastest === strategy)
        .map((row) => ({
          at: [growth.indexOf(row.r_x), attack.indexOf(row.attack)],
          label: letter,
          strength: 0.3 + 0.7 * (row.time_saved ?? 0),
          tip: [
            words(strategy),
            `${percent(row.time_saved)} quicker than the next`,
            `Prey growth ${row.r_x}, attack rate ${row.attack}`,
          ],
        })),
    ),
  );
  return figure(result, {
    id: "sensitivity",
    title: "Which is fastest for other species?",
    about: `From ${percent(depletion.value)} of their unfished sizes. Stronger colour saves more time. In a blank cell the two do not coexist, or do not recover.`,
    controls: toolbar(depletion),
    plot: {
      x: { title: "Growth rate of the prey (a year)", categories: growth.map(number) },
      y: { title: "Attack rate of the predator", categories: attack.map(number) },
      layers,
      height: attack.length * 36,
    },
    rows,
  });
}

/** @param {Result} result */
export const draw = (result) => html`
  <div class="columns">${paths(result, "predator")} ${paths(result, "prey")}</div>
  ${table(result, {
    id: "strategies",
    title: "The three strategies",
    rows: result.tables.strategies,
    columns: [
      { key: "strategy", title: "Closure" },
      "status",
      { key: "switch_time", title: "Years between closures" },
      { key: "return_time", title: "Years to return" },
      { key: "volatility", title: "Overshoot", show: (row) => percent(row.volatility) },
      { key: "total_yield", title: "Catch meanwhile (model units)" },
    ],
  })}
  ${sensitivity(result)}
  ${table(result, {
    id: "equilibria",
    title: "Where each stage of closure settles",
    rows: result.tables.equilibria,
    columns: ["state", ...SETTLED],
  })}
  ${table(result, {
    id: "stability",
    title: "Stability under other rates",
    rows: result.tables.stability,
    columns: [{ key: "r_x", title: "Prey growth" }, { key: "y", title: "Other food" }, ...SETTLED],
  })}`;
