// Forest plots of theta, the effect of prey on a predator's production.
import { forest } from "../charts/forest.js";
import { rule, zone } from "../charts/marks.js";
import { isUnbounded, range } from "../core/format.js";
import { predatorHref } from "./labels.js";
import { estimate, withInterval } from "./theta.js";
import { driver, influence, verdict } from "./verdicts.js";

const Z_95 = 1.96;

/**
 * An axis about zero that holds most of the estimates; a few wild ones would otherwise flatten the rest.
 * @param {(number | null)[]} thetas
 * @param {string} of
 * @returns {Chart.Axis}
 */
function effectAxis(thetas, of) {
  const sizes = thetas.map((theta) => (isUnbounded(theta) ? 0 : Math.abs(theta ?? 0))).sort((a, b) => a - b);
  const typical = sizes[Math.floor(sizes.length * 0.92)] ?? 0;
  const limit = [1, 2, 3].find((candidate) => candidate >= typical * 1.1) ?? 6;
  return { title: `Effect of ${of} on the growth rate (θ, per standard deviation)`, min: -limit, max: limit };
}

/** @param {number | null} theta at a bound of the search it lies off every axis, and so is drawn as an arrow */
const placed = (theta) => (isUnbounded(theta) ? Number(theta) * Infinity : theta);

/**
 * Estimates with their profile intervals and verdicts.
 * @param {View.Result<"robustness">} result
 * @param {Tables.Evidence[]} rows
 * @param {Tables.Evidence[]} scale the rows that set the axis, so that it stays put from page to page
 */
export function evidencePlot(result, rows, scale = result.tables.evidence) {
  const small = Number(result.settings.smallest_effect);
  const estimates = rows.map((row) => {
    const label = result.stocks.name(row.stock);
    const style = verdict(row.verdict, result);
    const interval = `Effect ${withInterval(row)}`;
    const hint = { tip: [label, style.name, interval], href: predatorHref(result, row.stock) };
    return {
      label,
      style,
      value: placed(row.theta),
      low: placed(row.theta_low),
      high: placed(row.theta_high),
      ...hint,
    };
  });
  const axis = effectAxis(
    scale.map((row) => row.theta),
    driver(result),
  );
  return forest(estimates, axis, { backdrop: [zone("Range of small effects", -small, small), rule("x", 0)] });
}

/**
 * Estimates with intervals from their standard errors.
 * @template {Tables.Estimate} Row
 * @param {View.Result<Api.Kind>} result
 * @param {Row[]} rows
 * @param {{label: (row: Row) => string, of: string, scale?: Row[], link?: (row: Row) => string}} options
 */
export function estimatesPlot(result, rows, { label, of, scale = rows, link }) {
  const estimates = rows.map((row) => {
    const { theta, theta_se } = row;
    const [low, high] =
      theta === null || theta_se === null ? [null, null] : [theta - Z_95 * theta_se, theta + Z_95 * theta_se];
    const style = influence(row.influence, result);
    const tip = [label(row), style.name, `Effect ${estimate(theta)}, 95% interval ${range(low, high)}`];
    return { label: label(row), style, value: placed(theta), low, high, tip, href: link?.(row) };
  });
  return forest(
    estimates,
    effectAxis(
      scale.map((row) => row.theta),
      of,
    ),
  );
}
