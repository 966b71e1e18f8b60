import { html } from "../../core/html.js";
import { evidenceFigures } from "../../parts/evidence.js";
import { NO_MATCH, predatorsPage } from "./section.js";

export const page = predatorsPage("robustness", (result, admits) => {
  const rows = result.tables.evidence.filter((row) => admits(row.stock));
  return rows.length > 0 ? evidenceFigures(result, rows) : html`<p class="card blank">${NO_MATCH}</p>`;
});
