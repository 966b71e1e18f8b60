import { band, dots, line, rule } from "../charts/marks.js";
import { decimal, percent, probability } from "../core/format.js";
import { html } from "../core/html.js";
import { groupBy, steps } from "../core/lists.js";
import { evidenceFigures } from "../parts/evidence.js";
import { figure } from "../parts/figure.js";
import { predatorHref } from "../parts/labels.js";
import { tally } from "../parts/tally.js";
import { byVerdict, driver, verdict } from "../parts/verdicts.js";

export const guide = {
  reading: [
    "“Not significant” can mean no effect or no information. An interval inside the shaded range shows the first; a wide one shows the second.",
    "If prey drove growth, predators that eat more forage fish should show larger effects. The last chart tests that.",
  ],
  limits: [
    "These are correlations, not proof of cause.",
    "Verdicts are not adjusted for testing many predators; the adjusted p-value is.",
  ],
};

const FIT = { name: "Fitted line, with its 95% band", colour: "ink" };

/**
 * @param {Tables.ByKind["robustness"]["diet"][number]} fit
 * @param {number[]} shares
 */
function regression({ intercept, slope, slope_se, populations, mean_share, residual_sd, t_critical }, shares) {
  const points = steps(Math.min(...shares), Math.max(...shares)).map((x) => ({
    x,
    y: intercept + slope * x,
    margin: t_critical * Math.sqrt(residual_sd ** 2 / populations + (slope_se * (x - mean_share)) ** 2),
  }));
  return [
    line(
      FIT,
      points.map(({ x, y }) => [x, y]),
    ),
    band(
      { ...FIT, colour: "grey" },
      points.map(({ x, y, margin }) => [x, y - margin, y + margin]),
    ),
  ];
}

/** @param {View.Result<"robustness">} result */
function dietFigure(result) {
  const [fit] = result.tables.diet;
  const rows = byVerdict(result.tables.evidence).flatMap(({ stock, verdict, influence, forage_share, theta }) =>
    influence === "unidentifiable" || forage_share === null || theta === null
      ? []
      : [{ stock, verdict, forage_share, theta }],
  );
  const layers = [...groupBy(rows, (row) => row.verdict)].map(([name, group]) =>
    dots(
      verdict(name, result),
      group.map(({ stock, forage_share, theta }) => ({
        at: [forage_share, theta],
        tip: [
          result.stocks.name(stock),
          `Effect ${decimal(theta)}; forage species are ${percent(forage_share)} of its diet`,
        ],
        href: predatorHref(result, stock),
      })),
    ),
  );
  return figure(result, {
    id: "diet",
    title: "Do predators that eat more forage species respond more?",
    about: `Each mark is a predator. Shares of several prey are added up, and can pass 100%.${fit ? ` The line's slope is ${decimal(fit.slope)} (p-value ${probability(fit.p_value)}).` : ""}`,
    plot: {
      x: { title: "Share of forage species in the diet", format: "percent", min: 0 },
      y: { title: `Effect of ${driver(result)} on growth (θ)` },
      layers: [
        ...layers,
        ...(fit
          ? regression(
              fit,
              rows.map((row) => row.forage_share),
            )
          : []),
        rule("y", 0),
      ],
      height: 280,
    },
    rows,
    empty: "Upload a diets table to compare effects with diets.",
  });
}

/** @param {View.Result<"robustness">} result */
export const draw = (result) =>
  html`${tally(result)} ${evidenceFigures(result, result.tables.evidence)} ${dietFigure(result)}`;
