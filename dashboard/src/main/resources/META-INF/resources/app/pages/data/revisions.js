import * as api from "../../core/api.js";
import { ask } from "../../core/dialog.js";
import { count, few, time } from "../../core/format.js";
import { html, nothing } from "../../core/html.js";
import { Problem } from "../../core/http.js";
import { setParams } from "../../core/route.js";
import { describeParts, describeRevision, describeSetting } from "../../parts/changes.js";
import { logPage, logPager } from "../../parts/log.js";
import { refusal } from "../../parts/states.js";
import { warningList } from "../../parts/warnings.js";
import { dataHeading } from "./section.js";

/** @type {{dataset: string, revision: number, problem: Problem} | undefined} */
let refused;

/**
 * @param {View.Workspace} workspace
 * @param {Api.Revision} upload
 */
async function retract(workspace, upload) {
  const { revision } = upload;
  const confirmed = await ask({
    title: `Retract revision ${revision}?`,
    action: "Retract",
    body: html`<p>
      ${describeRevision(upload)}. This makes a new revision as if that upload had never come, and every finding is
      computed again. To undo it, upload the files again.
    </p>`,
  });
  if (!confirmed) return;
  const outcome = await api.retract(workspace, revision).catch(Problem.of);
  refused = outcome instanceof Problem ? { dataset: workspace.dataset, revision, problem: outcome } : undefined;
  if (!refused) setParams({ before: null });
  api.refresh();
}

/**
 * @param {View.Workspace} workspace
 * @param {Api.Revision} entry
 */
function logEntry(workspace, entry) {
  const { revision, type, retracted_by, series_changed, changes } = entry;
  const parts = few(describeParts(workspace.stocks, changes));
  const action = retracted_by
    ? html`<span class="badge">Retracted by revision ${retracted_by}</span>`
    : html`<button aria-label="Retract revision ${revision}" @click=${() => retract(workspace, entry)}>Retract</button>`;
  return html`<li class="stack" data-revision=${revision}>
    <div class="row spread">
      <div>
        <span class="title">Revision ${revision}: ${describeRevision(entry)}</span>
        <p class="about">${time(entry.recorded_at)}, by ${entry.actor}</p>
      </div>
      ${type === "upload" ? action : nothing}
    </div>
    <p>${count(series_changed, "series", "series")} changed.${parts ? ` It touched: ${parts}.` : ""}</p>
    ${entry.settings_changed?.map((setting) => html`<p>Setting ${describeSetting(setting)}.</p>`)}
    ${entry.actor.startsWith("source:") ? html`<p class="about">${entry.files.join(", ")}</p>` : nothing}
    ${warningList(
      entry.warnings.map((warning) => ({ ...warning, revision })),
      workspace,
    )}
    ${refused?.dataset === workspace.dataset && refused.revision === revision ? refusal(refused.problem) : nothing}
  </li>`;
}

/** @type {View.Page} */
export async function page(workspace) {
  const log = await api.revisions(workspace, logPage(20));
  return html`
    ${dataHeading(workspace)}
    <section class="card">
      <h2>Who changed what, and when</h2>
      <ul class="entries">${log.items.map((entry) => logEntry(workspace, entry))}</ul>
    </section>
    ${logPager(log)}`;
}
