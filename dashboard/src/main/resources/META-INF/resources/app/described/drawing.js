import { MAIN, nth } from "../charts/styles.js";
import { distinct, groupBy, sortedBy } from "../core/lists.js";
import { predatorHref } from "../parts/labels.js";
import { columnOf, rank, spelt, styleOf, term } from "./columns.js";

/**
 * @param {View.Row} row
 * @param {string | null | undefined} name
 */
export function numberIn(row, name) {
  const value = name ? row[name] : null;
  return typeof value === "number" ? value : null;
}

/** A described figure with its rows: what they are called, how they look, and the axes that hold them. */
export class Drawing {
  /**
   * @param {View.Result<Api.Kind>} result
   * @param {Api.Figure} figure
   * @param {View.Row[]} rows those on the page
   * @param {View.Row[]} everyPage they set the axes and styles, which then stay put from page to page
   */
  constructor(result, figure, rows, everyPage) {
    this.result = result;
    this.figure = figure;
    this.rows = rows;
    this.everyPage = everyPage;
  }

  /** @param {string} name */
  column(name) {
    return columnOf(this.result.about, this.figure.rows.table, name);
  }

  /**
   * @param {View.Row} row
   * @param {string[]} names
   */
  #terms(row, names) {
    return names.filter((name) => row[name] != null).map((name) => term(this.result, this.column(name), row[name]));
  }

  /** @param {View.Row} row */
  label(row) {
    return this.#terms(row, this.figure.label).join("\n");
  }

  /**
   * Each series with its look, in the order of its codes if it has any.
   * @returns {{style: Chart.Style, rows: View.Row[]}[]}
   */
  series() {
    const [first, ...others] = this.figure.series;
    if (!first) return [{ style: MAIN, rows: this.rows }];
    const name = (/** @type {View.Row} */ row) => this.#terms(row, this.figure.series).join(", ");
    const column = this.column(first);
    /** @param {View.Row[]} rows */
    const ordered = (rows) =>
      column.type === "string" && column.codes.length === 0 ? rows : sortedBy(rows, (row) => rank(column, row[first]));
    const names = distinct(ordered(this.everyPage).map(name));
    return [...groupBy(ordered(this.rows), name)].map(([title, rows]) => ({
      style: (others.length === 0 && styleOf(column, rows[0]?.[first])) || nth(names.indexOf(title), title),
      rows,
    }));
  }

  /**
   * @param {View.Row} row
   * @returns {Chart.Hint}
   */
  hint(row) {
    const { x, y, low, high, cell, label, series } = this.figure;
    const readings = [x?.column, y?.column, low, high, cell].flatMap((name) =>
      name && row[name] != null
        ? [`${this.column(name).heading}: ${spelt(this.result, this.column(name), row[name])}`]
        : [],
    );
    const named = label.map((name) => String(row[name])).find((id) => this.result.predators.has(id));
    return {
      tip: [this.#terms(row, label).join(" · "), this.#terms(row, series).join(", "), ...readings].filter(Boolean),
      href: named && predatorHref(this.result, named),
    };
  }

  /**
   * An axis that holds its reference, and the values of these columns as far as its limits allow.
   * @param {Api.Axis | null} axis
   * @param {(string | null)[]} others more columns along it
   * @returns {Chart.Axis}
   */
  axis(axis, others = []) {
    const { column = null, title = null, reference = null, limits = [] } = axis ?? {};
    const names = [column, ...others].flatMap((name) => name ?? []);
    const described = names[0] ? this.column(names[0]) : undefined;
    const values = this.everyPage.flatMap((row) => names.flatMap((name) => numberIn(row, name) ?? []));
    const [least = -Infinity, most = Infinity] = limits;
    const as = described?.as;
    return {
      title: title ?? described?.heading,
      format: as === "percent" || as === "points" || as === "year" ? as : undefined,
      min: values.some((value) => value < least) ? least : undefined,
      max: values.some((value) => value > most) ? most : undefined,
      holds: [reference, ...values.map((value) => Math.min(most, Math.max(least, value)))].flatMap(
        (value) => value ?? [],
      ),
    };
  }
}
