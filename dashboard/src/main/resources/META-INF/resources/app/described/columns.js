// How a described column's values read and look.
import { nth, TONES } from "../charts/styles.js";
import { BLANK, number, percent, points, probability, theta } from "../core/format.js";

/**
 * @param {Api.KindDescription} about
 * @param {string} table
 * @param {string} name
 * @returns {Api.Column}
 */
export function columnOf(about, table, name) {
  const found = about.tables.find((each) => each.name === table)?.columns.find((each) => each.name === name);
  if (!found) throw new Error(`${about.kind} describes no column ${table}.${name}`);
  return found;
}

/**
 * @param {Api.Column} column
 * @param {unknown} value
 */
export const codeOf = (column, value) => column.codes.find(({ code }) => code === String(value));

/** @type {Record<string, (value: number) => string>} */
const NUMBERS = { year: String, percent, points, probability, theta };

/**
 * A value as people read it.
 * @param {View.Source} source
 * @param {Api.Column} column
 * @param {unknown} value
 */
export function spelt({ stocks }, column, value) {
  if (value == null || value === "") return BLANK;
  const code = codeOf(column, value);
  if (code) return code.words;
  if (typeof value === "boolean") return value ? "Yes" : "No";
  if (typeof value === "number") return (NUMBERS[column.as] ?? number)(value);
  return column.as === "stock" ? stocks.names(String(value)) : String(value);
}

/**
 * A value in a legend or a label, where a bare number would say nothing.
 * @param {View.Source} source
 * @param {Api.Column} column
 * @param {unknown} value
 */
export const term = (source, column, value) =>
  typeof value === "number" ? `${column.title} ${spelt(source, column, value)}` : spelt(source, column, value);

/**
 * What rows are ordered by: a code's place among the codes, or else the value.
 * @param {Api.Column} column
 * @param {unknown} value
 */
export function rank(column, value) {
  const code = codeOf(column, value);
  return code ? column.codes.indexOf(code) : value;
}

/**
 * A code looks the same in every chart, whichever others occur.
 * @param {Api.Column} column
 * @param {unknown} value
 * @returns {Chart.Style | undefined} unless the value is no code
 */
export function styleOf(column, value) {
  const code = codeOf(column, value);
  if (!code) return undefined;
  return code.tone ? { ...TONES[code.tone], name: code.words } : nth(column.codes.indexOf(code), code.words);
}
