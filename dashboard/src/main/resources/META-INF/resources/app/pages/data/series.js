import { levels, yearly } from "../../charts/marks.js";
import { nth } from "../../charts/styles.js";
import * as api from "../../core/api.js";
import { html } from "../../core/html.js";
import { distinct } from "../../core/lists.js";
import { href } from "../../core/route.js";
import { unitName, words } from "../../core/words.js";
import { choice, revisionField, search, stockChoice, toolbar } from "../../parts/controls.js";
import { figure } from "../../parts/figure.js";
import { table } from "../../parts/table.js";
import { dataHeading } from "./section.js";

/**
 * @param {View.Workspace} workspace
 * @param {Api.InventoryRow[]} inventory
 */
async function overlay(workspace, inventory) {
  const stock = stockChoice(workspace, "Stock", inventory);
  const held = inventory.filter((row) => row.stock === stock.value);
  const metric = choice(
    "metric",
    "Series",
    held.map((row) => row.metric),
    { show: words },
  );
  const lastChanged = held.find((row) => row.metric === metric.value)?.revision ?? 1;
  const shown = revisionField("revision", "Revision", workspace.revision, workspace.revision);
  const against = revisionField("against", "Compared with", lastChanged - 1, workspace.revision);
  const versions = await Promise.all(
    distinct([shown.value, against.value]).map(async (revision) => {
      const { rows } = await api.series({ ...workspace, revision }, stock.value);
      return { revision, rows: rows.filter((row) => row.metric === metric.value) };
    }),
  );
  const rows = versions.flatMap(({ revision, rows }) => rows.map((row) => ({ revision, ...row })));
  const units = distinct(rows.map((row) => unitName(row.unit)));
  const layers = versions.map(({ revision, rows }, i) => {
    const [first] = rows;
    const notes = [
      first?.assessment_year && `assessed ${first.assessment_year}`,
      first ? units.length > 1 && unitName(first.unit) : "no values",
    ];
    return yearly(
      nth(i, [`Revision ${revision}`, ...notes].filter(Boolean).join(", ")),
      rows.map((row) => [row.year, row.value]),
    );
  });
  const points = (await api.referencePoints(workspace)).rows.filter(
    (point) => point.stock === stock.value && point.metric === metric.value,
  );
  const measure = words(metric.value ?? "");
  return figure(workspace, {
    id: "series",
    title: `${measure} of ${workspace.stocks.name(stock.value)}`,
    about: "A new assessment re-estimates the past. Two revisions on one chart show by how much.",
    controls: toolbar(stock, metric, shown, against),
    plot: {
      x: { format: "year" },
      y: {
        title: `${measure} (${units.join("; ")})`,
        min: metric.value === "sst" || rows.some((row) => row.value < 0) ? undefined : 0,
      },
      layers: [
        ...layers,
        ...levels(
          points,
          rows.map((row) => row.year),
          layers.length,
        ),
      ],
      height: 280,
    },
    rows,
    empty: "Neither revision holds this series.",
  });
}

/** @type {View.Page} */
export async function page(workspace) {
  const { rows } = await api.inventory(workspace);
  if (rows.length === 0) {
    return html`${dataHeading(workspace)}
      <p class="card blank">There are no series yet. <a href=${href(workspace, ["data"])}>Upload some.</a></p>`;
  }
  const chart = await overlay(workspace, rows);
  const text = search("Search the series");
  /** @param {Api.InventoryRow} row */
  const open = ({ stock, metric }) =>
    html`<a href=${href(workspace, ["data", "series"], { stock, metric, search: text.value })} @click=${() => window.scrollTo(0, 0)}>${words(metric)}</a>`;
  return html`
    ${dataHeading(workspace)}
    ${chart}
    ${toolbar(text)}
    ${table(workspace, {
      id: "inventory",
      title: "Every series",
      rows: rows.filter((row) => workspace.stocks.matches(row.stock, text.value)),
      columns: [
        "stock",
        { key: "metric", title: "Series", show: open },
        "unit",
        "first_year",
        "last_year",
        { key: "assessment_year", title: "Assessed" },
        { key: "revision", title: "Last changed in revision" },
      ],
      empty: "No stock matches the search.",
    })}`;
}
