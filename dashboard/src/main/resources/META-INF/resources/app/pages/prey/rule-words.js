// A harvest rule, and what comes of it, in sentences.
import { number, percent, signedPercent, signedPoints } from "../../core/format.js";

/** @typedef {Partial<Record<"current" | "msy" | "cutoff" | "full" | "leave_limit" | "leave_largest", number>>} Rule */

/** @type {Record<string, Rule>} The two that are always tried. */
export const FIXED = { none: {}, current: { current: 1 } };

/** @param {Rule} rule */
export function whatItDoes({ current = 0, msy = 0, cutoff = 0, full = 0, leave_limit = 0, leave_largest = 0 }) {
  const times = (/** @type {number} */ factor, /** @type {string} */ rate) =>
    factor === 1 ? rate : `${number(factor)} times ${rate}`;
  const rates = [current > 0 && times(current, "the recent rate"), msy > 0 && times(msy, "the MSY rate")].filter(
    Boolean,
  );
  if (rates.length === 0) return "Nothing is caught.";
  return [
    `It fishes at ${rates.join(" plus ")}.`,
    full > cutoff && `It eases off once the stock is below ${percent(full)} of its unfished size.`,
    cutoff > 0 && `It stops below ${percent(cutoff)} of the unfished size.`,
    leave_limit > 0 && `It leaves ${number(leave_limit)} times the limit in the sea.`,
    leave_largest > 0 && `It leaves ${percent(leave_largest)} of the largest size on record in the sea.`,
  ]
    .filter(Boolean)
    .join(" ");
}

/**
 * @param {Tables.RuleRow} row
 * @param {string} unit
 */
export function ofCatch(row, unit) {
  const taken = `${number(row.catch)} ${unit} a year`;
  const lately = `The real catch has lately been ${number(row.recent_catch)}.`;
  if (row.rule === "current" || row.catch_change === null) return `About ${taken}. ${lately}`;
  const range = `${signedPercent(row.catch_change_low)} to ${signedPercent(row.catch_change_high)}`;
  return `About ${taken}: ${signedPercent(row.catch_change)} against the current rate (${range} in nine runs of ten). ${lately}`;
}

/**
 * @param {Tables.RuleRow} row
 * @param {Tables.RuleRow[]} all of this stock
 */
export function ofRisk(row, all) {
  const others = [
    ["current", "at the current rate"],
    ["none", "with no fishing"],
  ].flatMap(([rule, words]) =>
    all.filter((other) => other.rule === rule && other !== row).map((other) => `${percent(other.risk)} ${words}`),
  );
  return `The stock ends ${percent(row.risk)} of years below its limit, against ${others.join(" and ")}. If productivity stays as it has lately been, that is ${percent(row.risk_recent)}.`;
}

/** @param {Tables.Harvest["effects"][number]} effect */
export function ofPredator({ status, growth_change, growth_least, growth_most, often_capped, capped }) {
  if (status === "negative")
    return "No estimate: it grew slower with more prey, which does not show that fishing is harmless.";
  if (growth_least === null || growth_most === null) return "The data cannot tell.";
  const [low, high] = [growth_least, growth_most].sort((a, b) => a - b).map(signedPoints);
  const range =
    growth_change === null ? `Between ${low} and ${high}` : `${signedPoints(growth_change)} (${low} to ${high})`;
  const beyond = often_capped
    ? ` This does not cover the ${percent(capped)} of years in which prey would be outside what was ever observed.`
    : "";
  return `${range} points of yearly growth.${beyond}`;
}
