import { Action } from "../../core/action.js";
import * as api from "../../core/api.js";
import { time } from "../../core/format.js";
import { html, nothing } from "../../core/html.js";
import { Problem } from "../../core/http.js";
import { href } from "../../core/route.js";
import { words } from "../../core/words.js";
import { exhibits } from "../../described/exhibits.js";
import { howToRead, provenance } from "../../parts/finding.js";
import { heading } from "../../parts/heading.js";
import { headlineOf, progressBar } from "../../parts/labels.js";
import { changeSettings } from "../../parts/settings.js";
import { refusal, state, unfinished } from "../../parts/states.js";

/** @type {{id: string, problem: Problem} | undefined} */
let refused;
const adopting = new Action();

/**
 * @param {View.Workspace} workspace
 * @param {Api.Analysis} analysis
 */
function underWay(workspace, { id, status, progress }) {
  async function cancel() {
    const outcome = await api.cancelAnalysis(workspace, id).catch(Problem.of);
    refused = outcome instanceof Problem ? { id, problem: outcome } : undefined;
    api.refresh();
  }
  return state(
    status === "queued" ? "Waiting for its turn" : "Running",
    html`<p>You can leave this page and come back to its address.</p>
      ${progressBar(progress, "Progress of the reanalysis")}
      <button @click=${cancel}>Cancel the reanalysis</button>
      ${refusal(refused?.id === id ? refused.problem : undefined)}`,
  );
}

/**
 * @param {View.Workspace} workspace
 * @param {Api.Finding} finding
 * @param {Api.Settings} latest
 */
function differences(workspace, { kind, settings: own }, latest) {
  const shown = (/** @type {Api.Json | undefined} */ value) =>
    value == null ? "not set" : typeof value === "object" ? JSON.stringify(value) : String(value);
  const differing = Object.entries(own).filter(([name, value]) => shown(value) !== shown(latest[name]));
  const adopt = () => adopting.run(() => changeSettings(workspace, kind, Object.fromEntries(differing)));
  const items = differing.map(
    ([name, value]) => html`<dt>${words(name)}</dt><dd>${shown(value)}, instead of ${shown(latest[name])}</dd>`,
  );
  return html`<section class="card">
    <h2>Settings that differ</h2>
    ${items.length > 0 ? html`<dl>${items}</dl><div class="row"><button @click=${adopt}>Make these the dataset's settings</button></div>${refusal(adopting.problem)}` : html`<p>None: both used the same settings.</p>`}
  </section>`;
}

/**
 * @param {View.Workspace} workspace
 * @param {string} id
 * @param {Api.Finding} finding
 */
async function comparison(workspace, id, finding) {
  const [own, latest] = await Promise.all([api.toResult(workspace, finding), api.result(workspace, finding.kind)]);
  /** @type {(title: string, result: View.Result<Api.Kind>) => Promise<View.Html>} */
  const side = async (title, result) => html`<div class="stack">
    <div class="side"><h2>${title}, revision ${result.revision}</h2><p>${headlineOf(result)}</p></div>
    ${await exhibits(result)}
  </div>`;
  return html`
    ${latest ? differences(workspace, finding, latest.settings) : nothing}
    <div class="columns">
      ${await side("This reanalysis", own)}
      ${latest ? await side("The latest finding", latest) : unfinished(workspace, api.summary(workspace, finding.kind))}
    </div>
    ${howToRead(own.about.guide, finding.notes)}
    ${provenance(own, id)}`;
}

/**
 * @param {View.Workspace} workspace
 * @param {Api.Analysis} analysis
 */
function body(workspace, analysis) {
  const { id, status, finding } = analysis;
  if (status === "queued" || status === "running") return underWay(workspace, analysis);
  if (finding?.status === "done") return comparison(workspace, id, finding);
  if (finding?.status === "not_applicable") return unfinished(workspace, finding);
  return state(
    status === "cancelled" ? "The reanalysis was cancelled" : "The reanalysis failed",
    html`<p>${finding?.reason} You can start another.</p>`,
  );
}

/** @type {View.Page} */
export async function page(workspace, id) {
  const listed = (await api.analyses(workspace)).find((each) => each.id === id);
  const analysis = await api.analysis(workspace, id, listed?.status);
  const title = api.summary(workspace, analysis.kind)?.title ?? analysis.kind;
  return html`
    ${heading(`Reanalysis: ${title}`, undefined, `Requested ${time(analysis.requested_at)}`)}
    ${await body(workspace, analysis)}
    <div class="row"><a class="button" href=${href(workspace, ["reanalyse"], { kind: analysis.kind })}>Start another</a></div>`;
}
