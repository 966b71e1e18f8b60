import * as api from "../core/api.js";
import { html, nothing } from "../core/html.js";
import { href } from "../core/route.js";
import { heading } from "../parts/heading.js";
import { freshness, headlineOf } from "../parts/labels.js";
import { byPaper } from "../parts/papers.js";

const NO_ANSWER = {
  pending: "The first answer is on its way.",
  failed: "This failed. Its page says why.",
  not_applicable: "This needs more data. Its page says what to upload.",
};

/** @param {string[]} items */
const list = (items) => html`<ul>${items.map((item) => html`<li>${item}</li>`)}</ul>`;

/** @type {View.Page} */
export async function page(workspace) {
  const scenarios = workspace.kinds.filter((kind) => kind.illustration_unless);
  const results = await Promise.all(scenarios.map(({ kind }) => api.result(workspace, kind)));
  const illustrations = new Set(results.flatMap((result) => (result?.illustration ? [result.kind] : [])));
  /** @param {Api.Summary} summary */
  const entry = (summary) => html`<li data-kind=${summary.kind}>
    <div class="row spread">
      <a class="title" href=${href(workspace, ["analyses", summary.kind])}>${summary.title}</a>
      ${illustrations.has(summary.kind) ? html`<span class="badge warn">Illustration</span>` : freshness(summary)}
    </div>
    ${summary.status === "done" ? html`<p>${headlineOf(summary)}</p>` : html`<p class="about">${NO_ANSWER[summary.status]}</p>`}
  </li>`;
  const cards = byPaper(workspace).map(({ paper, summaries }) =>
    paper
      ? html`<section class="card">
          <div class="kicker">After <a href="https://doi.org/${paper.doi}" rel="noreferrer">${paper.name}</a></div>
          <h2>${paper.question}</h2>
          <div class="guide">
            <div><h3>What reproduces, on the paper's data</h3>${list(paper.reproduced)}</div>
            <div><h3>What does not</h3>${list(paper.not_reproduced)}</div>
          </div>
          <h3>Its methods, run here</h3>
          <ul class="entries">${summaries.map(entry)}</ul>
        </section>`
      : nothing,
  );
  return html`
    ${heading(
      "The papers",
      html`Four published studies, each with its own model, run again as the data change. They can disagree with each other and with
        <a href=${href(workspace)}>the overview's answer</a>, which is the one to go by.`,
    )}
    ${cards}`;
}
