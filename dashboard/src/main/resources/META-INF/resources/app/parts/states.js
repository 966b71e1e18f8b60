// What a page says when it has no result to show. Each says what to do next.
import { html, nothing } from "../core/html.js";
import { href } from "../core/route.js";
import { progressBar } from "./labels.js";

/**
 * @param {string} title
 * @param {unknown} body
 */
export const state = (title, body) => html`<section class="card state"><h2>${title}</h2>${body}</section>`;

/**
 * Why a kind has no result.
 * @param {{dataset: string}} source
 * @param {{status: Api.Status, reason: string | null, progress?: number | null} | undefined} finding
 */
export function unfinished(source, finding) {
  if (finding?.status === "not_applicable") {
    return state(
      "This dataset lacks what the analysis needs",
      html`<p>${finding.reason}</p><a class="button primary" href=${href(source, ["data"])}>Upload data</a>`,
    );
  }
  if (finding?.status === "failed") {
    return state(
      "The analysis failed",
      html`<p>${finding.reason}</p>
        <p>
          It runs again with the next revision. Correct the data or settings, or
          <a href=${href(source, ["data", "revisions"])}>retract the upload</a> that caused this.
        </p>`,
    );
  }
  return state(
    "Being computed",
    html`<p>The result will appear here by itself.</p>${progressBar(finding?.progress ?? null, "Progress")}`,
  );
}

/**
 * A refused request, with each of its faults.
 * @param {import("../core/http.js").Problem | undefined} problem
 */
export function refusal(problem) {
  if (!problem) return nothing;
  const inFiles = problem.faults.some(({ row }) => row);
  const rows = problem.faults.map(
    ({ file, row, column, message }) =>
      html`<tr><td>${file}</td><td>${row || ""}</td><td>${column}</td><td>${message}</td></tr>`,
  );
  const faults = inFiles
    ? html`<div class="scroll" role="group" aria-label="Errors" tabindex="0">
        <table>
          <thead><tr><th>File</th><th>Row</th><th>Column</th><th>What is wrong</th></tr></thead>
          <tbody>${rows}</tbody>
        </table>
      </div>`
    : problem.faults.map(({ file, message }) => html`<p>${file ? `${file}: ` : ""}${message}</p>`);
  return html`<div class="notice bad stack" role="alert"><strong>${problem.message}</strong>${faults}</div>`;
}
