import { percent } from "../core/format.js";
import { html } from "../core/html.js";
import { auditTable, leftOutTable } from "../parts/audit.js";
import { predatorLink } from "../parts/labels.js";
import { table } from "../parts/table.js";
import { webFigure } from "../parts/web.js";

export const guide = {
  reading: [
    "A curated link was uploaded. A derived one follows from the predator's diet and from where the two stocks live.",
    "Main prey is what the verdicts test. Other prey joins it in the models of all prey.",
  ],
  limits: [
    "A link matched only by region may sum stocks that are far apart.",
    "Prey with no assessment cannot be linked.",
  ],
};

/** @param {View.Result<"links">} result */
export const draw = (result) => html`
  ${webFigure(result, result.tables.links)}
  ${auditTable(result, result.tables.audit)}
  ${leftOutTable(result, result.tables.populations)}
  ${table(result, {
    id: "links",
    title: "Every link",
    rows: result.tables.links,
    columns: [
      { key: "predator", show: (row) => predatorLink(result, row.predator) },
      "prey",
      "role",
      "origin",
      { key: "diet_share", title: "Share of diet", show: (row) => percent(row.diet_share) },
      { key: "overlap", title: "Overlap judged by" },
    ],
  })}`;
