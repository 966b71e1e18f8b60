import { count } from "../core/format.js";
import { html, nothing } from "../core/html.js";
import { href } from "../core/route.js";
import { words } from "../core/words.js";

/**
 * @param {{dataset: string}} source
 * @param {Api.Warning & {revision?: number}} warning with the revision that raised it, if the series may have changed since
 */
export function seriesLink(source, { stock, metric, revision }) {
  if (!stock || !metric) return nothing;
  const when = { revision: revision ?? null, against: revision ? revision - 1 : null };
  return html`<a href=${href(source, ["data", "series"], { stock, metric, ...when })}>See the series</a>`;
}

/**
 * Data warnings, of which a long list starts folded.
 * @param {Api.Warning[]} warnings
 * @param {{dataset: string}} [source] given once the series are stored, and so can be linked to
 */
export function warningList(warnings, source) {
  if (warnings.length === 0) return nothing;
  const items = warnings.map(
    (warning) =>
      html`<li><strong>${words(warning.check)}.</strong> ${warning.message} ${source ? seriesLink(source, warning) : nothing}</li>`,
  );
  return html`<details class="notice warn" ?open=${warnings.length <= 2}>
    <summary>${count(warnings.length, "data warning")}</summary>
    <ul>${items}</ul>
  </details>`;
}
