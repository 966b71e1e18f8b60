// Sentences on theta, the effect of prey in the paper's production model.
import { decimal, isUnbounded, percent, range } from "../core/format.js";

/**
 * Theta multiplies production, so a percentage of production would read backwards wherever that is negative.
 * @param {{theta: number | null, influence: string | null, above_capacity: number | null}} fit
 * @param {string} of
 */
export function inEverydayTerms({ theta, influence, above_capacity }, of) {
  if (theta === null || influence === "unidentifiable") return "The data do not show how large the effect is.";
  if (above_capacity) {
    const pace = theta < 0 ? "slower" : "faster";
    const years = percent(above_capacity);
    return `More ${of} goes with ${pace} growth below the fitted capacity. But this population was above that capacity in ${years} of its years, and there more ${of} goes with a ${pace} decline.`;
  }
  const change = `${percent(Math.abs(Math.expm1(theta)))} ${theta < 0 ? "lower" : "higher"}`;
  return `Production is ${change} when ${of} is one standard deviation above its mean.`;
}

/**
 * @param {number | null} low
 * @param {number | null} high
 */
function interval(low, high) {
  if (isUnbounded(low)) return isUnbounded(high) ? "open at both ends" : `${decimal(high)} or less`;
  return isUnbounded(high) ? `${decimal(low)} or more` : range(low, high);
}

/** @param {number | null} theta */
export const estimate = (theta) => (isUnbounded(theta) ? "unbounded" : decimal(theta));

/** @param {{theta: number | null, theta_low: number | null, theta_high: number | null}} fit */
export const withInterval = ({ theta, theta_low, theta_high }) =>
  `${estimate(theta)}, 95% interval ${interval(theta_low, theta_high)}`;
