import "../charts/chart.js";
import { download, downloadCsv } from "../core/download.js";
import { html, nothing } from "../core/html.js";
import { param, setParams } from "../core/route.js";
import { origin } from "./labels.js";
import { grid } from "./table.js";

const ILLUSTRATION = "AN ILLUSTRATION: THE PAPER'S SCENARIO, WHICH USES NO DATASET";

/**
 * @typedef {object} Figure
 * @property {string} id names its downloads, and its state in the address
 * @property {string} title
 * @property {string} about what the marks mean
 * @property {Chart.Plot} plot
 * @property {string} [subject] whom it is about, where only its page says so; a download names it
 * @property {() => Promise<{plot: Chart.Plot, about: string}>} [whole] with every row, where the page shows only some
 * @property {object[]} rows the numbers behind it, for its table and CSV
 * @property {View.Column<View.Row>[]} [columns] of its table; by default the keys of its rows
 * @property {unknown} [controls] shown above the chart
 * @property {unknown} [below] shown below it
 * @property {string} [empty] said instead, if there are no rows
 */

/**
 * @param {View.Source} source
 * @param {Figure} spec
 * @param {"png" | "svg"} type
 */
async function downloadImage(source, spec, type) {
  const { asPng, picture } = await import("../charts/image.js");
  const { plot, about } = (await spec.whole?.()) ?? spec;
  const origin = `Dataset ${source.title ?? source.dataset}, revision ${source.revision}. ${source.credits.join(" ")}`;
  const drawn = await picture(plot, {
    banner: source.illustration ? ILLUSTRATION : source.synthetic ? "SYNTHETIC DATA, NOT REAL STOCKS" : "",
    title: [spec.subject, spec.title].filter(Boolean).join(": "),
    about,
    credit: `${source.illustration ? "" : origin} Drawn by ForageWatch, whose results are correlations or model projections and prove no cause.`,
  });
  const image = type === "svg" ? drawn.svg : await asPng(drawn);
  if (image) download(source, `${spec.id}.${type}`, image);
}

/**
 * A chart in a card. Its table is the same information for keyboards and screen readers.
 * @param {View.Source} source
 * @param {Figure} spec
 */
export function figure(source, spec) {
  const { id, title, about, plot, rows, empty = "There is nothing to draw." } = spec;
  const asTable = param(`${id}.as`) === "table";
  const image = html`
    <button class="quiet" aria-label="Download image: ${title}" @click=${() => downloadImage(source, spec, "png")}>PNG</button>
    <button class="quiet" aria-label="Download SVG: ${title}" @click=${() => downloadImage(source, spec, "svg")}>SVG</button>`;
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
