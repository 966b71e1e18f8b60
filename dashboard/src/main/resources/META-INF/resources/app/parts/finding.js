// What surrounds every kind's charts.
import { tableUrl } from "../core/api.js";
import { time } from "../core/format.js";
import { html, nothing } from "../core/html.js";

/**
 * @param {Api.Guide} guide
 * @param {string[]} notes the limits that the finding itself reports
 */
export function howToRead({ method, reading, limits }, notes) {
  const list = (/** @type {string[]} */ items) => html`<ul>${items.map((item) => html`<li>${item}</li>`)}</ul>`;
  return html`<section class="card guide">
    <div><h2>How to read this</h2>${list(reading)}</div>
    <div><h2>Limits</h2>${list(limits)}</div>
    <details><summary>The method</summary><p>${method}</p></details>
    ${notes.length > 0 ? html`<details><summary>Technical notes on this result</summary>${list(notes)}</details>` : nothing}
  </section>`;
}

/** @param {string} method */
function methodLink(method) {
  const doi = /^doi:(\S+)$/.exec(method)?.[1];
  return doi ? html`<a href="https://doi.org/${doi}" rel="noreferrer">${method}</a>` : method;
}

/**
 * What someone needs in order to cite a finding, or to read its tables from a script.
 * @param {View.Result<Api.Kind>} finding
 * @param {string} [analysisId] if it is that of a reanalysis
 */
export function provenance(finding, analysisId) {
  const { version, computed_at, input_fingerprint, method } = finding.provenance;
  const tables = finding.about.tables
    .filter(({ name }) => name in finding.tables)
    .map(({ name, title }) => html`<a href=${tableUrl(finding, name, analysisId)}>${title}</a>`);
  const settings = Object.entries(finding.settings).map(
    ([name, value]) => html`<dt><code>${name}</code></dt><dd><code>${JSON.stringify(value)}</code></dd>`,
  );
  const meanings = finding.about.tables.map(
    ({ name, row, columns }) => html`<h3><code>${name}</code>: a row for each ${row}</h3>
      <dl>${columns.map((column) => html`<dt><code>${column.name}</code></dt><dd>${column.about}</dd>`)}</dl>`,
  );
  return html`<section class="card">
    <h2>Cite and reuse</h2>
    <dl>
      <dt>Source</dt>
      <dd>
        ForageWatch ${version}, ${finding.synthetic ? "synthetic " : nothing}dataset ${finding.dataset},
        revision ${finding.revision}, computed ${time(computed_at)}
      </dd>
      <dt>Method</dt><dd>${methodLink(method)}</dd>
      <dt>Input fingerprint</dt><dd><code>${input_fingerprint}</code></dd>
      <dt>Tables as CSV</dt><dd class="row">${tables}</dd>
    </dl>
    <details><summary>What the columns mean</summary>${meanings}</details>
    <details><summary>Settings</summary><dl>${settings}</dl></details>
  </section>`;
}
