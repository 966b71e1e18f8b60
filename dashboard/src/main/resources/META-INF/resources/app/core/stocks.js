import { groupBy } from "./lists.js";

/** @param {string} id */
const key = (id) => id.trim().toLowerCase();

/** @param {Api.Stock} stock */
const plainName = (stock) => stock.common_name || stock.name || stock.stock;

const LONGEST_NAME = 40;

/** @type {WeakMap<Api.Stock[], Stocks>} */
const built = new WeakMap();

/** A dataset's stocks, by id. */
export class Stocks {
  /** @type {Map<string, Api.Stock>} */
  #byKey;
  /** @type {Map<string, Api.Stock[]>} */
  #byName;

  /** @param {Api.Stock[]} rows */
  constructor(rows) {
    this.all = rows;
    this.#byKey = new Map(rows.map((row) => [key(row.stock), row]));
    this.#byName = groupBy(rows, plainName);
  }

  /** @param {Api.Stock[]} rows */
  static of(rows) {
    const stocks = built.get(rows) ?? new Stocks(rows);
    built.set(rows, stocks);
    return stocks;
  }

  /**
   * @param {string} id
   * @returns {Api.Stock}
   */
  get(id) {
    return this.#byKey.get(key(id)) ?? { stock: id };
  }

  /**
   * The common name; where several share that, the stock's own name if it is short, and else the id too. The server's
   * StockNames follows the same rule.
   * @param {string} id
   */
  name(id) {
    const name = plainName(this.get(id));
    const namesakes = this.#byName.get(name) ?? [];
    if (namesakes.length <= 1) return name;
    const own = this.get(id).name;
    const tellsApart =
      own && own.length <= LONGEST_NAME && namesakes.filter((other) => other.name === own).length === 1;
    return tellsApart ? own : `${name} (${id})`;
  }

  /** @param {string} ids one id, or several joined by semicolons */
  names(ids) {
    const parts = this.#byKey.has(key(ids)) ? [ids] : ids.split(";");
    return parts.map((id) => this.name(id)).join(", ");
  }

  /**
   * Whether the stock's id, names, species or region hold the text.
   * @param {string} id
   * @param {string} text
   */
  matches(id, text) {
    const { name, common_name, species, region } = this.get(id);
    return [id, name, common_name, species, region].some((field) => field?.toLowerCase().includes(key(text)));
  }
}
