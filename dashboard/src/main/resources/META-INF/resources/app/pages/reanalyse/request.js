import * as api from "../../core/api.js";
import { time } from "../../core/format.js";
import { html, keyed, nothing } from "../../core/html.js";
import { Problem } from "../../core/http.js";
import { href } from "../../core/route.js";
import { choice, toolbar } from "../../parts/controls.js";
import { heading } from "../../parts/heading.js";
import { refusal } from "../../parts/states.js";
import { table } from "../../parts/table.js";
import { field } from "./fields.js";
import { changedValues, toText } from "./values.js";

const REVISION_FIELD = "at-revision";

/** @type {{form: string, problem: Problem} | undefined} */
let refused;
let sending = false;

/**
 * @param {View.Workspace} workspace
 * @param {Api.KindDescription} described
 * @param {Api.Settings} current the settings of the latest finding
 */
function settingsForm(workspace, { kind, settings }, current) {
  const id = `${workspace.dataset} ${kind}`;
  const problem = refused?.form === id ? refused.problem : undefined;
  const fields = settings.map((setting) => ({
    setting,
    text: toText(setting, setting.name in current ? current[setting.name] : setting.default),
    invalid: problem?.faults.some(({ column }) => column?.split(".")[0] === setting.name) ?? false,
  }));

  /** @param {SubmitEvent} event */
  async function submit(event) {
    event.preventDefault();
    if (sending) return;
    const form = new FormData(/** @type {HTMLFormElement} */ (event.currentTarget));
    const request = { kind, revision: Number(form.get(REVISION_FIELD)), settings: changedValues(fields, form) };
    sending = true;
    const outcome = await api.requestAnalysis(workspace, request).catch(Problem.of);
    sending = false;
    refused = outcome instanceof Problem ? { form: id, problem: outcome } : undefined;
    if (!(outcome instanceof Problem)) location.assign(href(workspace, ["reanalyse", outcome.id]));
    api.refresh();
  }

  return keyed(
    id,
    html`<form class="stack" @submit=${submit}>
      <div class="fields">
        ${fields.map(({ setting, text, invalid }) => field(setting, text, invalid))}
        <label class="field">
          Revision
          <input name=${REVISION_FIELD} type="number" required min="1" max=${workspace.revision} value=${workspace.revision}>
          <span class="about">The data to analyse. Settings that you leave alone follow the dataset's at that revision.</span>
        </label>
      </div>
      ${refusal(problem)}
      <div class="row"><button class="primary">Run the reanalysis</button><button type="reset">Reset</button></div>
    </form>`,
  );
}

/** @type {View.Page} */
export async function page(workspace) {
  const [kinds, earlier] = await Promise.all([api.kinds(), api.analyses(workspace)]);
  const titleOf = (/** @type {Api.Kind} */ name) => kinds.find(({ kind }) => kind === name)?.title ?? name;
  const chosen = choice(
    "kind",
    "Analysis",
    kinds.map(({ kind }) => kind),
    { show: titleOf, initial: "dependence" },
  );
  const described = kinds.find(({ kind }) => kind === chosen.value);
  const latest = described && (await api.finding(workspace, described.kind));
  return html`
    ${heading("Reanalyse", "Try other settings or an earlier revision. The result appears beside the latest finding, and never replaces it.")}
    <section class="card stack">
      ${toolbar(chosen)}
      ${described ? html`<h2>${described.question}</h2> ${settingsForm(workspace, described, latest?.settings ?? {})}` : nothing}
    </section>
    ${table(workspace, {
      id: "reanalyses",
      title: "Earlier reanalyses",
      rows: earlier,
      columns: [
        {
          key: "kind",
          title: "Analysis",
          show: (row) => html`<a href=${href(workspace, ["reanalyse", row.id])}>${titleOf(row.kind)}</a>`,
        },
        "status",
        "revision",
        { key: "requested_at", title: "Requested", show: (row) => time(row.requested_at) },
      ],
      empty: "None yet.",
    })}`;
}
