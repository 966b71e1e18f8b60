// A finding's figures and listings, drawn from what its kind says of itself.
import { count, number } from "../core/format.js";
import { html, nothing } from "../core/html.js";
import { paged, toolbar } from "../parts/controls.js";
import { figure } from "../parts/figure.js";
import { predatorLink, preyLink } from "../parts/labels.js";
import { inChosenOrder, table } from "../parts/table.js";
import { toneLabel } from "../parts/verdicts.js";
import { codeOf, columnOf, spelt } from "./columns.js";
import { Drawing, numberIn } from "./drawing.js";
import { barsPlot, intervalsPlot } from "./row-plots.js";
import { select } from "./rows.js";
import { gridPlot, linesPlot, pointsPlot } from "./xy-plots.js";

const PAGE_SIZE = 25;
const NO_ROWS = "This result has nothing to show here.";

/** @type {Record<Api.Figure["type"], (drawing: Drawing) => Chart.Plot>} */
const PLOTS = {
  intervals: intervalsPlot,
  bars: barsPlot,
  lines: linesPlot,
  points: pointsPlot,
  grid: gridPlot,
  special: () => ({ x: {}, y: {}, layers: [] }),
};

/**
 * @typedef {object} Options
 * @property {(row: View.Row) => boolean} [keep] the page's own filter
 * @property {string} [state] shared by a figure and a listing that sort and turn pages together
 * @property {string} [title]
 * @property {string} [subject] whom the page is about
 * @property {unknown} [below]
 */

/**
 * @param {View.Result<Api.Kind>} result
 * @param {string} tableName
 * @param {string[]} names
 * @returns {View.Column<View.Row>[]}
 */
const columns = (result, tableName, names) =>
  names.map((name) => {
    const column = columnOf(result.about, tableName, name);
    const text = (/** @type {View.Row} */ row) => spelt(result, column, row[name]);
    const show = (/** @type {View.Row} */ row) => {
      const code = codeOf(column, row[name]);
      if (code?.tone) return toneLabel(code.tone, code.words);
      const id = column.as === "stock" ? String(row[name]) : "";
      if (result.prey.has(id) && (name === "prey" || !result.predators.has(id))) return preyLink(result, id);
      return result.predators.has(id) ? predatorLink(result, id) : text(row);
    };
    return { key: name, title: column.heading, about: column.about, long: column.as === "stock", text, show };
  });

/**
 * @param {Api.Figure} described
 * @param {View.Row} row
 */
function hasValues({ type, x, y, low }, row) {
  const has = (/** @type {string | null | undefined} */ name) => numberIn(row, name) !== null;
  if (type === "points") return has(x?.column) && has(y?.column);
  return type === "intervals" ? has(x?.column) || has(low) : type !== "bars" || !x?.column || has(x.column);
}

/**
 * @template {{id: string}} Exhibit
 * @param {Exhibit[]} exhibits
 * @param {string} id
 */
function named(exhibits, id) {
  const found = exhibits.find((each) => each.id === id);
  if (!found) throw new Error(`No figure or listing ${id} is described`);
  return found;
}

/**
 * @param {View.Result<Api.Kind>} result
 * @param {string} id
 * @param {Options} options
 */
export async function describedFigure(result, id, { keep = () => true, state = id, title, subject, below } = {}) {
  const described = named(result.about.figures, id);
  const { type, label, x, caption } = described;
  const { rows, choices } = select(result, described.rows, keep);
  const known = result.about.tables.find(({ name }) => name === described.rows.table)?.columns ?? [];
  const shown = columns(
    result,
    described.rows.table,
    known.map(({ name }) => name),
  );
  const drawable = inChosenOrder(
    state,
    rows.filter((row) => hasValues(described, row)),
    shown,
  );
  const hasRowEach = label.length > 0 && (type === "intervals" || type === "special" || (type === "bars" && x?.column));
  const page = paged(`${state}.page`, drawable, hasRowEach ? PAGE_SIZE : Math.max(1, drawable.length));
  /** @param {View.Row[]} some */
  async function draw(some) {
    /** @type {View.Drawn} */
    let drawn = { plot: PLOTS[type](new Drawing(result, described, some, drawable)) };
    if (described.scripted && drawable.length > 0) {
      const script = await import(`../analyses/${result.kind}.js`);
      drawn = await script[id](result, some, { plot: drawn.plot, everyPage: drawable });
    }
    const remarks = [
      ...choices.map(({ said }) => said),
      caption,
      some.length < drawable.length ? `This page has ${some.length} of ${number(drawable.length)} rows.` : "",
      drawable.length < rows.length
        ? `Not drawn for lack of a value: ${count(rows.length - drawable.length, "row")}.`
        : "",
    ];
    return { ...drawn, about: remarks.filter(Boolean).join(" ") };
  }
  const drawn = await draw(page.items);
  return figure(result, {
    id,
    title: title ?? described.title,
    subject,
    about: drawn.about,
    whole: () => draw(drawable),
    controls: choices.some(({ control }) => control) ? toolbar(...choices) : nothing,
    plot: drawn.plot,
    rows: drawable.length > 0 ? rows : [],
    columns: shown,
    below: [drawn.below, page.control, below],
    empty: NO_ROWS,
  });
}

/**
 * @param {View.Result<Api.Kind>} result
 * @param {string} id
 * @param {Options} options
 */
export function describedListing(result, id, { keep = () => true, state } = {}) {
  const { title, caption, rows: query, columns: names } = named(result.about.listings, id);
  const { rows, choices } = select(result, query, keep);
  return table(result, {
    id,
    state: state ?? `${id}.list`,
    title,
    about: caption,
    controls: choices.some(({ control }) => control) ? toolbar(...choices) : nothing,
    rows,
    columns: columns(result, query.table, names),
    pageSize: state ? PAGE_SIZE : undefined,
    empty: "There are none.",
  });
}

/**
 * Every figure, then every listing.
 * @param {View.Result<Api.Kind>} result
 */
export async function exhibits(result) {
  const { figures, listings } = result.about;
  return html`${await Promise.all(figures.map(({ id }) => describedFigure(result, id)))}
    ${listings.map(({ id }) => describedListing(result, id))}`;
}
