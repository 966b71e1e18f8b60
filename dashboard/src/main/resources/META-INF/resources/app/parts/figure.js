import { ChartElement } from "../charts/chart.js";
import { captioned } from "../charts/image.js";
import { download, downloadCsv } from "../core/download.js";
import { html, nothing } from "../core/html.js";
import { param, setParams } from "../core/route.js";
import { origin } from "./labels.js";
import { grid } from "./table.js";

/**
 * @typedef {object} Figure
 * @property {string} id names its downloads, and its state in the address
 * @property {string} title
 * @property {string} about what the marks mean
 * @property {Chart.Plot} plot
 * @property {object[]} rows the numbers behind it, for its table and CSV
 * @property {View.Column<View.Row>[]} [columns] of its table; by default the keys of its rows
 * @property {unknown} [controls] shown above the chart
 * @property {unknown} [below] shown below it
 * @property {string} [empty] said instead, if there are no rows
 */

/**
 * @param {View.Source} source
 * @param {Figure} spec
 * @param {Event} click
 */
async function downloadImage(source, { id, title, about }, click) {
  const chart = /** @type {Element} */ (click.currentTarget).closest(".card")?.querySelector("fw-chart");
  const picture = chart instanceof ChartElement ? chart.picture() : undefined;
  if (!picture) return;
  const credit = `ForageWatch, dataset ${source.dataset}, revision ${source.revision}`;
  const image = await captioned(picture, { title, about, credit, synthetic: source.synthetic });
  if (image) download(source, `${id}.png`, image);
}

/**
 * A chart in a card. Its table is the same information for keyboards and screen readers.
 * @param {View.Source} source
 * @param {Figure} spec
 */
export function figure(source, spec) {
  const { id, title, about, plot, rows, empty = "There is nothing to draw." } = spec;
  const asTable = param(`${id}.as`) === "table";
  const image = html`<button class="quiet" aria-label="Download image: ${title}"
    @click=${(/** @type {Event} */ click) => downloadImage(source, spec, click)}>Image</button>`;
  const content = () => html`
    ${asTable ? grid(source, { id, title, rows: /** @type {View.Row[]} */ (rows), columns: spec.columns }) : html`<fw-chart role="img" aria-label="Chart: ${title}" .plot=${plot}></fw-chart>`}
    ${spec.below}
    <footer>
      ${origin(source)}
      <button class="quiet" aria-label="Show as ${asTable ? "chart" : "table"}: ${title}"
        @click=${() => setParams({ [`${id}.as`]: asTable ? null : "table" })}>${asTable ? "Chart" : "Table"}</button>
      <button class="quiet" aria-label="Download CSV: ${title}" @click=${() => downloadCsv(source, id, rows)}>CSV</button>
      ${asTable ? nothing : image}
    </footer>`;
  return html`<section class="card" data-figure=${id}>
    <h2>${title}</h2>
    <p class="about">${about}</p>
    ${spec.controls}
    ${rows.length > 0 ? content() : html`<p class="blank">${empty}</p>`}
  </section>`;
}
