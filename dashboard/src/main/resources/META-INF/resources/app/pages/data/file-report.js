import { count, few } from "../../core/format.js";
import { html, nothing } from "../../core/html.js";
import { words } from "../../core/words.js";

/**
 * What was understood of one file, and what was not taken from it.
 * @param {Api.FileReport} report
 */
export function fileReport(report) {
  const facts = Object.entries({
    "Read as": report.format === "none" ? "nothing: it was skipped" : `${report.format}, ${count(report.rows, "row")}`,
    Stocks: few(report.stocks, 8),
    Series: report.metrics.map(words).join(", "),
    Years: report.first_year === null ? "" : `${report.first_year}–${report.last_year}`,
    Units: report.units.filter(Boolean).join(", "),
    Converted: report.converted.join("; "),
    "Ignored columns": report.ignored_columns.join(", "),
    Skipped: report.skipped.map(({ what, why }) => `${what}: ${why}`).join("; "),
  });
  return html`<li>
    <span class="title">${report.file}</span>
    <dl>${facts.map(([term, text]) => (text ? html`<dt>${term}</dt><dd>${text}</dd>` : nothing))}</dl>
  </li>`;
}
