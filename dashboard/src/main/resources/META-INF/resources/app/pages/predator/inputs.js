// The data behind one predator's result.
import { yearly } from "../../charts/marks.js";
import { nth } from "../../charts/styles.js";
import * as api from "../../core/api.js";
import { time } from "../../core/format.js";
import { html, nothing } from "../../core/html.js";
import { distinct, groupBy } from "../../core/lists.js";
import { href } from "../../core/route.js";
import { firstOf, PREDATOR_SIZE, PREY_SIZE } from "../../core/sizes.js";
import { unitName, words } from "../../core/words.js";
import { describeRevision } from "../../parts/changes.js";
import { figure } from "../../parts/figure.js";
import { preyLink } from "../../parts/labels.js";

/** @param {Api.Observation[]} rows */
const measure = ([first]) => (first ? `${words(first.metric)} (${unitName(first.unit)})` : "");

/**
 * @param {Api.Observation[][]} series
 * @param {(first: Api.Observation) => string} name
 * @returns {Chart.Plot}
 */
export function overTime(series, name) {
  const units = distinct(series.flat().map((row) => row.unit));
  // Different units cannot share an axis, so each series is then shown against its own peak.
  const mixed = units.length > 1;
  const layers = series.flatMap((rows, i) => {
    const peak = mixed ? Math.max(...rows.map((row) => Math.abs(row.value))) || 1 : 1;
    return rows[0]
      ? [
          yearly(
            nth(i, name(rows[0])),
            rows.map((row) => [row.year, row.value / peak]),
          ),
        ]
      : [];
  });
  const min = series.flat().some((row) => row.value < 0) ? undefined : 0;
  const measures = distinct(series.map(measure).filter(Boolean));
  /** @type {Chart.Axis} */
  const y = mixed
    ? { title: "Share of each series' peak", format: "percent", min }
    : { title: measures.length === 1 ? measures[0] : `In ${unitName(units[0])}`, min };
  return { x: { format: "year" }, y, layers };
}

/**
 * @param {View.Workspace} workspace
 * @param {string} stock
 * @param {Tables.Link[]} links
 */
export async function valueFigures(workspace, stock, links) {
  const [own = [], ...ofPrey] = await Promise.all(
    [stock, ...links.map((link) => link.prey)].map(async (id) => (await api.series(workspace, id)).rows),
  );
  const size = [firstOf(own, PREDATOR_SIZE), firstOf(own, ["catch"])];
  const prey = ofPrey.map((rows) => firstOf(rows, PREY_SIZE));
  const isMain = (/** @type {string} */ id) => links.some((link) => link.prey === id && link.role === "primary");
  const name = workspace.stocks.name(stock);
  return html`
    ${
      size.flat().length === 0 && own.length > 0
        ? nothing
        : figure(workspace, {
            id: "size",
            title: "Size and catch",
            about: `${name}, as last assessed.${size[1]?.length ? "" : " No catch is recorded."}`,
            plot: overTime(size, ({ metric }) => words(metric)),
            rows: size.flat(),
            empty: "Upload a series of this predator's biomass or abundance.",
          })
    }
    ${
      links.length > 0
        ? figure(workspace, {
            id: "prey",
            title: "Its prey",
            about: `The stocks linked to ${name}.`,
            plot: overTime(prey, (row) => workspace.stocks.name(row.stock) + (isMain(row.stock) ? ", main prey" : "")),
            rows: prey.flat(),
            below: html`<p class="row">${links.map((link) => preyLink(workspace, link.prey))}</p>`,
            empty: "Upload a series of the linked prey's biomass or abundance.",
          })
        : nothing
    }`;
}

/**
 * @param {View.Workspace} workspace
 * @param {string[]} stocks the predator, then its prey
 */
export async function uploadsCard(workspace, stocks) {
  const { rows: inventory } = await api.inventory(workspace);
  const series = stocks.flatMap((stock) => inventory.filter((row) => row.stock === stock));
  const uploads = [...groupBy(series, (row) => row.revision)].map(async ([revision, held]) => {
    const [upload] = (await api.revisions(workspace, { limit: 1, before: revision + 1 })).items;
    const byStock = [...groupBy(held, (row) => row.stock)].map(([stock, rows]) => {
      const links = rows.map(
        ({ metric }, i) =>
          html`${i > 0 ? ", " : ""}<a href=${href(workspace, ["data", "series"], { stock, metric })}>${words(metric)}</a>`,
      );
      return html`<dt>${workspace.stocks.name(stock)}</dt><dd>${links}</dd>`;
    });
    return html`<li>
      <a class="title" href=${href(workspace, ["data", "revisions"], { before: revision + 1 })}>Revision ${revision}</a>
      ${upload ? html`<span class="about">${describeRevision(upload)}, ${time(upload.recorded_at)}, by ${upload.actor}</span>` : nothing}
      <dl>${byStock}</dl>
    </li>`;
  });
  return html`<section class="card">
    <h2>Uploads</h2>
    <p class="about">The series of the predator and its prey, under the upload that last changed each.</p>
    <ul class="entries">${await Promise.all(uploads)}</ul>
  </section>`;
}
