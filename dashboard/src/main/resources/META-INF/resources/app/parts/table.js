import { downloadCsv } from "../core/download.js";
import { BLANK, number } from "../core/format.js";
import { html, nothing } from "../core/html.js";
import { sortedBy } from "../core/lists.js";
import { param, setParams } from "../core/route.js";
import { words } from "../core/words.js";
import { paged } from "./controls.js";
import { origin } from "./labels.js";

const SENTENCE = /^(message|reason)$/;
const YEAR = /(^|_)(year|revision)$/;

/**
 * A cell of a table that no kind describes, such as one of the dataset's own.
 * @param {View.Source} source
 * @param {string} key
 * @param {unknown} value
 */
function plain(source, key, value) {
  if (value == null || value === "") return BLANK;
  if (typeof value === "boolean") return value ? "Yes" : "No";
  if (typeof value === "number") return YEAR.test(key) ? String(value) : number(value);
  return key === "stock" ? source.stocks.name(String(value)) : key === "metric" ? words(String(value)) : String(value);
}

/**
 * The class of a column's cells: numbers line up on the right, and names keep some width.
 * @template {object} Row
 * @param {Row[]} rows
 * @param {View.Column<Row>} column
 */
function alignment(rows, { key, long }) {
  if (rows.some((row) => typeof row[key] === "number")) return "end";
  return long || key === "stock" ? "long" : nothing;
}

/**
 * The rows in the order that the address asks for: a column's key, after a minus if descending.
 * @template {object} Row
 * @param {string} id
 * @param {Row[]} rows
 * @param {View.Column<Row>[]} columns
 */
export function inChosenOrder(id, rows, columns) {
  const order = param(`${id}.sort`);
  if (!order) return rows;
  const key = order.replace(/^-/, "");
  const text = columns.find((column) => column.key === key)?.text;
  const by = (/** @type {Row} */ row) => {
    const value = Reflect.get(row, key);
    return typeof value === "string" && text ? text(row) : value;
  };
  return sortedBy(rows, by, order === key ? 1 : -1);
}

/**
 * A sortable, paged table with nothing around it.
 * @template {object} Row
 * @param {View.Source} source
 * @param {{id: string, state?: string, title: string, rows: Row[], columns?: (View.Column<Row> | (keyof Row & string))[], pageSize?: number}} spec
 */
export function grid(source, { id, state = id, title, rows, columns, pageSize = 15 }) {
  const keys = /** @type {(keyof Row & string)[]} */ (Object.keys(rows[0] ?? {}));
  const shown = (columns ?? keys)
    .map((column) => /** @type {View.Column<Row>} */ (typeof column === "string" ? { key: column } : column))
    .map((column) => ({
      text: (/** @type {Row} */ row) => plain(source, column.key, row[column.key]),
      ...column,
      align: alignment(rows, column),
    }));
  const page = paged(`${state}.page`, inChosenOrder(state, rows, shown), pageSize);
  const order = param(`${state}.sort`);
  const headings = shown.map(({ key, title, about, align }) => {
    const sorted = order === key ? "ascending" : order === `-${key}` ? "descending" : nothing;
    const sort = () => setParams({ [`${state}.sort`]: order === key ? `-${key}` : key, [`${state}.page`]: null });
    return html`<th scope="col" class=${align} aria-sort=${sorted}><button title=${about ?? nothing} @click=${sort}>${title ?? words(key)}</button></th>`;
  });
  const cells = (/** @type {Row} */ row) =>
    shown.map(
      ({ key, title, text, show = text, align }) =>
        html`<td class=${align} data-title=${title ?? words(key)}>${show(row)}</td>`,
    );
  return html`<div class="scroll" role="group" aria-label=${title} tabindex="0">
      <table class=${shown.some(({ key }) => SENTENCE.test(key)) ? "prose" : nothing}>
        <thead><tr>${headings}</tr></thead>
        <tbody>${page.items.map((row) => html`<tr>${cells(row)}</tr>`)}</tbody>
      </table>
    </div>
    ${page.control}`;
}

/**
 * A table in a card, with its source and a download of every row.
 * @template {object} Row
 * @param {View.Source} source
 * @param {Parameters<typeof grid<Row>>[1] & {about?: string, controls?: unknown, below?: unknown, empty?: string}} spec
 */
export function table(source, spec) {
  const { id, title, about, rows, empty = "There is nothing to list." } = spec;
  return html`<section class="card" data-table=${id}>
    <h2>${title}</h2>
    ${about ? html`<p class="about">${about}</p>` : nothing}
    ${spec.controls}
    ${
      rows.length === 0
        ? html`<p class="blank">${empty}</p>`
        : html`${grid(source, spec)}
          ${spec.below}
          <footer>
            ${origin(source)}
            <button class="quiet" aria-label="Download CSV: ${title}" @click=${() => downloadCsv(source, id, rows)}>CSV</button>
          </footer>`
    }
  </section>`;
}
