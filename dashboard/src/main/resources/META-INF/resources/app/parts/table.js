import { downloadCsv } from "../core/download.js";
import { BLANK, number, probability } from "../core/format.js";
import { html, nothing } from "../core/html.js";
import { sortedBy } from "../core/lists.js";
import { param, setParams } from "../core/route.js";
import { words } from "../core/words.js";
import { paged } from "./controls.js";
import { origin } from "./labels.js";

const STOCK = /^(stock|predator|prey)$/;
const SENTENCE = /^(message|reason)$/;
const YEAR = /(^|_)(year|start|end|revision)$/;
const PROBABILITY = /^p_|(^|_)[pq]_value$/;
/** Columns that hold the API's names, not users' text. */
const VOCABULARY = new Set(
  `best_model check curve design direction f_source fastest influence method metric model origin outcome overlap pathway
   role scenario size_class start state status strategy subset verdict winner`.split(/\s+/),
);

/**
 * @param {View.Source} source
 * @param {string} key
 * @param {unknown} value
 */
function display(source, key, value) {
  if (value == null || value === "") return BLANK;
  if (typeof value === "boolean") return value ? "Yes" : "No";
  if (typeof value === "number") {
    return YEAR.test(key) ? String(value) : PROBABILITY.test(key) ? probability(value) : number(value);
  }
  const text = String(value);
  return STOCK.test(key) ? source.stocks.name(text) : VOCABULARY.has(key) ? words(text) : text;
}

/**
 * The class of a column's cells: numbers line up on the right, and names keep some width.
 * @param {object[]} rows
 * @param {string} key
 */
function alignment(rows, key) {
  if (rows.some((row) => typeof Reflect.get(row, key) === "number")) return "end";
  return STOCK.test(key) ? "long" : nothing;
}

/**
 * The rows in the order that the address asks for: a column's key, after a minus if descending.
 * @template {object} Row
 * @param {View.Source} source
 * @param {string} id
 * @param {Row[]} rows
 */
export function inChosenOrder(source, id, rows) {
  const order = param(`${id}.sort`);
  if (!order) return rows;
  const key = order.replace(/^-/, "");
  const by = (/** @type {Row} */ row) => {
    const value = Reflect.get(row, key);
    return typeof value === "string" ? display(source, key, value) : value;
  };
  return sortedBy(rows, by, order === key ? 1 : -1);
}

/**
 * A sortable, paged table with nothing around it.
 * @template {object} Row
 * @param {View.Source} source
 * @param {{id: string, title: string, rows: Row[], columns?: (View.Column<Row> | (keyof Row & string))[], pageSize?: number}} spec
 */
export function grid(source, { id, title, rows, columns, pageSize = 15 }) {
  const keys = /** @type {(keyof Row & string)[]} */ (Object.keys(rows[0] ?? {}));
  const shown = (columns ?? keys)
    .map((column) => /** @type {View.Column<Row>} */ (typeof column === "string" ? { key: column } : column))
    .map((column) => ({ ...column, align: alignment(rows, column.key) }));
  const page = paged(`${id}.page`, inChosenOrder(source, id, rows), pageSize);
  const order = param(`${id}.sort`);
  const headings = shown.map(({ key, title, align }) => {
    const sorted = order === key ? "ascending" : order === `-${key}` ? "descending" : nothing;
    const sort = () => setParams({ [`${id}.sort`]: order === key ? `-${key}` : key, [`${id}.page`]: null });
    return html`<th scope="col" class=${align} aria-sort=${sorted}><button @click=${sort}>${title ?? words(key)}</button></th>`;
  });
  const cells = (/** @type {Row} */ row) =>
    shown.map(
      ({ key, title, show, align }) =>
        html`<td class=${align} data-title=${title ?? words(key)}>${show ? show(row) : display(source, key, row[key])}</td>`,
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
 * @param {Parameters<typeof grid<Row>>[1] & {about?: string, empty?: string}} spec
 */
export function table(source, spec) {
  const { id, title, about, rows, empty = "There is nothing to list." } = spec;
  return html`<section class="card" data-table=${id}>
    <h2>${title}</h2>
    ${about ? html`<p class="about">${about}</p>` : nothing}
    ${
      rows.length === 0
        ? html`<p class="blank">${empty}</p>`
        : html`${grid(source, spec)}
          <footer>
            ${origin(source)}
            <button class="quiet" aria-label="Download CSV: ${title}" @click=${() => downloadCsv(source, id, rows)}>CSV</button>
          </footer>`
    }
  </section>`;
}
