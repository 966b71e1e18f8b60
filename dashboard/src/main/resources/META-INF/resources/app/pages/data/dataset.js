import { Action, submitted } from "../../core/action.js";
import * as api from "../../core/api.js";
import { ask } from "../../core/dialog.js";
import { count } from "../../core/format.js";
import { html } from "../../core/html.js";
import { refusal } from "../../parts/states.js";
import { dataHeading } from "./section.js";

const retitling = new Action();
const erasing = new Action();

/** @param {View.Workspace} workspace */
async function erase(workspace) {
  const { dataset, revision } = workspace;
  const confirmed = await ask({
    title: `Delete ${dataset}?`,
    action: "Delete for good",
    body: html`<p>This erases ${count(revision, "revision")}, with every finding, source, webhook and token of it. There is no undoing it.</p>
      <label class="field">Type ${dataset} to confirm <input required autocomplete="off" pattern=${dataset}></label>`,
  });
  if (!confirmed) return;
  await erasing.run(async () => {
    await api.erase(workspace);
    location.assign("#/datasets");
  });
}

/** @type {View.Page} */
export const page = (workspace) => html`
  ${dataHeading(workspace)}
  <form class="card" @submit=${submitted((fields) => retitling.run(() => api.retitle(workspace, String(fields.get("title")))))}>
    <h2>Title</h2>
    <p class="about">What pages and reports call this dataset. Its id stays ${workspace.dataset}.</p>
    <div class="toolbar">
      <label class="field">Title <input name="title" maxlength="200" value=${workspace.title ?? ""} placeholder=${workspace.dataset}></label>
      <button class="primary">Save the title</button>
    </div>
    ${refusal(retitling.problem)}
  </form>
  <section class="card">
    <h2>Delete this dataset</h2>
    <p class="about">Export it first if you may need it again. This takes an admin's token.</p>
    ${refusal(erasing.problem)}
    <div class="row"><button @click=${() => erase(workspace)}>Delete…</button></div>
  </section>`;
