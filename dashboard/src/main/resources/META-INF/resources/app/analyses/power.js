import { cells, line, rule } from "../charts/marks.js";
import { MAIN, nth } from "../charts/styles.js";
import { count, number, percent } from "../core/format.js";
import { html } from "../core/html.js";
import { distinct, groupBy } from "../core/lists.js";
import { choice, stockChoice, toolbar } from "../parts/controls.js";
import { figure } from "../parts/figure.js";
import { powerCurves, scenarioName } from "../parts/power.js";

export const guide = {
  reading: [
    "Power is how often the model finds an effect that was planted in simulated data. Where it is low, “not significant” says little.",
    "The paper's design multiplies production by its noise, so the noise vanishes where production is near zero. The calibrated design adds as much noise as the real data show, and finds effects less often.",
    "At a true effect of zero, power is the rate of false alarms.",
  ],
  limits: [
    "The simulations assume that the model is right.",
    "Runs that collapse or cannot be fitted are not counted.",
  ],
};

/**
 * @param {View.Result<"power">} result
 * @param {string} design
 * @param {string} title
 */
function grid(result, design, title) {
  const rows = result.tables.scenarios.filter((row) => row.design === design);
  const thetas = distinct(rows.map((row) => row.theta));
  const sigmas = distinct(rows.map((row) => row.sigma));
  const items = rows.map((row) => ({
    at: /** @type {Chart.Point} */ ([thetas.indexOf(row.theta), sigmas.indexOf(row.sigma)]),
    label: percent(row.power),
    strength: row.power ?? 0,
    tip: [
      `Effect ${number(row.theta)}. ${scenarioName(row)}`,
      `Power ${percent(row.power)}, standard error ${percent(row.power_se)}`,
      `${count(row.runs, "run")}, of which ${number(row.collapsed)} collapsed and ${number(row.unidentifiable)} gave no estimate`,
    ],
  }));
  return figure(result, {
    id: design,
    title,
    about: "The share of runs that find a positive effect.",
    plot: {
      x: { title: "True effect (θ)", categories: thetas.map(number) },
      y: { title: "Noise (σ)", categories: sigmas.map((sigma) => (sigma === null ? "As fitted" : number(sigma))) },
      layers: [cells(MAIN, items)],
      height: 160,
    },
    rows,
    empty: "This design was not run.",
  });
}

/** @param {View.Result<"power">} result */
function spread(result) {
  const { estimates } = result.tables;
  const scenario = choice("scenario", "Design", estimates.map(scenarioName), {
    initial: scenarioName({ design: "calibrated", sigma: null }),
  });
  const rows = estimates.filter((row) => scenarioName(row) === scenario.value);
  const layers = [...groupBy(rows, (row) => row.theta)].map(([theta, bins], i) => {
    const total = bins.reduce((sum, bin) => sum + bin.count, 0) || 1;
    return line(
      nth(i, `True effect ${number(theta)}`),
      bins.map((bin) => [(bin.bin_low + bin.bin_high) / 2, bin.count / total]),
    );
  });
  return figure(result, {
    id: "spread",
    title: "How far estimates stray from the truth",
    about: `${scenario.value}.`,
    controls: toolbar(scenario),
    plot: {
      x: {
        title: "Estimated effect (θ)",
        min: -1,
        max: Math.ceil(Math.max(0, ...distinct(rows.map((row) => row.theta))) + 1),
      },
      y: { title: "Share of runs", format: "percent", min: 0 },
      layers: [...layers, rule("x", 0)],
    },
    rows,
  });
}

/** @param {View.Result<"power">} result */
function examples(result) {
  const stock = stockChoice(result, "Predator", result.tables.examples);
  const rows = result.tables.examples.filter((row) => row.stock === stock.value);
  return figure(result, {
    id: "examples",
    title: "What the simulations look like",
    about: rows[0]
      ? `${result.stocks.name(stock.value)} under the paper's design, with effect ${rows[0].theta} and noise ${rows[0].sigma}.`
      : "",
    controls: toolbar(stock),
    plot: {
      x: { format: "year" },
      y: { title: "Simulated size", min: 0 },
      layers: [...groupBy(rows, (row) => row.iteration).values()].map((path, i) =>
        line(
          nth(i, `Run ${i + 1}`),
          path.map((row) => [row.year, row.size]),
        ),
      ),
    },
    rows,
    empty: "Examples come from the paper's design, which was not run.",
  });
}

/** @param {View.Result<"power">} result */
export const draw = (result) => html`
  ${figure(result, {
    id: "power",
    title: "How often a real effect is found",
    about: "Over all predators. The thick line uses noise like that of the real data, and is the better guide.",
    plot: powerCurves(result.tables.scenarios),
    rows: result.tables.scenarios,
  })}
  <div class="columns">
    ${grid(result, "calibrated", "With noise as in the data")}
    ${grid(result, "published", "With the paper's design")}
    ${spread(result)}
    ${examples(result)}
  </div>`;
