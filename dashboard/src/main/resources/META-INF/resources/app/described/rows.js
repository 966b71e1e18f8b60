// The rows that a figure or listing asks for.
import { distinct, sortedBy } from "../core/lists.js";
import { choice } from "../parts/controls.js";
import { columnOf, rank, spelt } from "./columns.js";

/**
 * A description gives values as text, where a row's 1 may be written 1.0.
 * @param {unknown} value
 * @param {string} text
 */
const equals = (value, text) => (typeof value === "number" ? value === Number(text) : String(value) === text);

/**
 * @param {View.Result<Api.Kind>} result
 * @param {Api.RowQuery} query
 * @param {(row: View.Row) => boolean} keep the page's own filter
 */
export function select(result, query, keep) {
  const column = (/** @type {string} */ name) => columnOf(result.about, query.table, name);
  /** @type {View.Row[]} */
  const all = Reflect.get(result.tables, query.table) ?? [];
  let rows = all.filter(
    (row) =>
      keep(row) &&
      query.where.every(({ column, values, negated }) => values.some((text) => equals(row[column], text)) !== negated),
  );
  const choices = [];
  for (const { column: name, preferred } of query.choices) {
    const described = column(name);
    const show = (/** @type {string | number} */ value) => spelt(result, described, value);
    const values = /** @type {(string | number)[]} */ (distinct(rows.flatMap((row) => row[name] ?? [])));
    if (values.length === 0) continue;
    const offered = described.as === "stock" ? sortedBy(values, show) : values;
    const initial = offered.find((value) => preferred !== null && equals(value, preferred));
    const { value = "", control } = choice(name, described.title, offered, { show, initial });
    rows = rows.filter((row) => row[name] === value);
    choices.push({ control: offered.length > 1 ? control : null, said: `${described.title}: ${show(value)}.` });
  }
  const { sort, descending } = query;
  return {
    rows: sort ? sortedBy(rows, (row) => rank(column(sort), row[sort]), descending ? -1 : 1) : rows,
    choices,
  };
}
