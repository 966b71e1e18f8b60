import { Action } from "../../core/action.js";
import * as api from "../../core/api.js";
import { time } from "../../core/format.js";
import { html, nothing } from "../../core/html.js";
import { describeSource, watchChecks } from "../../parts/sources.js";
import { refusal } from "../../parts/states.js";
import { followForm } from "./follow.js";
import { dataHeading } from "./section.js";

const changing = new Action();

/**
 * @param {View.Workspace} workspace
 * @param {Api.Source} source
 */
function entry(workspace, source) {
  const { id, last_check, next_check, checking } = source;
  const name = describeSource(source);
  const last =
    last_check &&
    html`<p class=${last_check.status === "failed" ? "notice bad" : nothing}>
    Last check, ${time(last_check.checked_at)}: ${last_check.status === "failed" ? "it failed." : ""} ${last_check.detail}
  </p>`;
  return html`<li class="stack">
    <div class="row spread">
      <span class="title">${name}</span>
      <span class="row">
        <button aria-label="Check now: ${name}" @click=${() => changing.run(() => api.checkSource(workspace, id))}>Check now</button>
        <button aria-label="Stop following: ${name}" @click=${() => changing.run(() => api.unfollow(workspace, id))}>Stop following</button>
      </span>
    </div>
    ${last}
    <p class="about" role="status">${checking ? html`<span class="spinner"></span> Checking…` : `Next check: ${time(next_check)}.`}</p>
  </li>`;
}

/** @type {View.Page} */
export async function page(workspace) {
  const sources = await api.sources(workspace);
  watchChecks(sources);
  return html`
    ${dataHeading(workspace)}
    <section class="card">
      <h2>Sources</h2>
      ${sources.length > 0 ? html`<ul class="entries">${sources.map((source) => entry(workspace, source))}</ul>` : html`<p>This dataset follows no agency.</p>`}
      ${refusal(changing.problem)}
    </section>
    ${followForm(workspace)}`;
}
