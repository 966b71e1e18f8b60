export const BLANK = "–";

const significant = new Intl.NumberFormat("en", { maximumSignificantDigits: 3 });
const whole = new Intl.NumberFormat("en", { maximumFractionDigits: 0 });
const twoPlaces = new Intl.NumberFormat("en", {
  minimumFractionDigits: 2,
  maximumFractionDigits: 2,
});
const abbreviated = new Intl.NumberFormat("en", { notation: "compact", maximumSignificantDigits: 3 });
const moment = new Intl.DateTimeFormat("en-GB", { dateStyle: "medium", timeStyle: "short" });

/**
 * A true minus sign, and none on a value that was rounded to zero.
 * @param {string} text
 */
const withMinus = (text) => text.replace(/^-(?=[0.]+$)/, "").replaceAll("-", "−");

/** @typedef {number | null | undefined} Value */

/**
 * Three significant digits, or all the whole ones.
 * @param {Value} value
 */
export function number(value) {
  if (value == null) return BLANK;
  const size = Math.abs(value);
  if (size !== 0 && (size < 1e-4 || size >= 1e15)) return withMinus(value.toExponential(1));
  return withMinus((size >= 100 ? whole : significant).format(value));
}

/** @param {Value} value */
export const decimal = (value) => (value == null ? BLANK : withMinus(twoPlaces.format(value)));

/**
 * A short form for an axis: 1.2M.
 * @param {number} value
 */
export const compact = (value) => (Math.abs(value) >= 1e4 ? withMinus(abbreviated.format(value)) : number(value));

/** @param {Value} share */
export function percent(share) {
  if (share == null) return BLANK;
  return `${number(Math.abs(share) < 0.1 ? Math.round(share * 1000) / 10 : Math.round(share * 100))}%`;
}

/** @param {Value} share */
export const signedPercent = (share) => (share != null && share >= 0.0005 ? "+" : "") + percent(share);

/** @param {Value} change of a fraction, to be shown in percentage points */
export const points = (change) => (change == null ? BLANK : number(Number((change * 100).toPrecision(2))));

/** @param {Value} change */
export const signedPoints = (change) => (change != null && change > 0 ? "+" : "") + points(change);

/** @param {Value} theta which is searched from -5 to 5, so that at either bound it is no estimate */
export const isUnbounded = (theta) => theta != null && Math.abs(theta) >= 5 - 1e-6;

/** @param {Value} value */
export const theta = (value) => (isUnbounded(value) ? "unbounded" : number(value));

/** @param {Value} p */
export const probability = (p) => (p == null ? BLANK : p < 0.001 ? "< 0.001" : p.toFixed(3));

/**
 * @param {Value} low
 * @param {Value} high
 * @param {(value: Value) => string} show
 */
export const range = (low, high, show = decimal) =>
  low == null || high == null ? BLANK : `${show(low)} to ${show(high)}`;

/**
 * @param {number} amount
 * @param {string} noun
 */
export const count = (amount, noun, plural = `${noun}s`) => `${number(amount)} ${amount === 1 ? noun : plural}`;

/** @param {string} instant */
export const time = (instant) => moment.format(new Date(instant));

/** @param {string} text */
export const capitalised = (text) => text.charAt(0).toUpperCase() + text.slice(1);

/**
 * The first few of a list, and how many more there are.
 * @param {string[]} items
 */
export function few(items, most = 3) {
  const shown = items.slice(0, most).join(", ");
  return items.length > most ? `${shown} and ${number(items.length - most)} more` : shown;
}
