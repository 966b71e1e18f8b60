import * as api from "../../core/api.js";
import { count, few } from "../../core/format.js";
import { html, keyed, nothing } from "../../core/html.js";
import { href } from "../../core/route.js";
import { Stocks } from "../../core/stocks.js";
import { words } from "../../core/words.js";
import { describeParts, describeSetting } from "../../parts/changes.js";
import { fieldValue } from "../../parts/controls.js";
import { heading } from "../../parts/heading.js";
import { pipeline } from "../../parts/pipeline.js";
import { refusal } from "../../parts/states.js";
import { warningList } from "../../parts/warnings.js";
import { columnsCard } from "./columns.js";
import { Draft } from "./draft.js";
import { fileReport } from "./file-report.js";
import { followForm } from "./follow.js";
import { dataHeading } from "./section.js";

let draft = new Draft("");

/** @param {DragEvent} event */
function dropped(event) {
  event.preventDefault();
  draft.choose([...(event.dataTransfer?.files ?? [])]);
}

/** @param {Event} event */
function chosen(event) {
  const input = /** @type {HTMLInputElement} */ (event.currentTarget);
  draft.choose([...(input.files ?? [])]);
  input.value = ""; // So that choosing the same file again, once corrected, counts as a change.
}

/** @param {Api.UploadOption} option */
const optionField = ({ name, about }) => html`<label class="field">
  ${words(name)}
  <input value=${draft.options[name] ?? ""} @change=${(/** @type {Event} */ event) => draft.setOptions({ [name]: fieldValue(event).trim() })}>
  <span class="about">${about}</span>
</label>`;

/**
 * @param {Api.Receipt} receipt
 * @param {View.Workspace} [workspace]
 */
function receiptCard(receipt, workspace) {
  const { changed, dry_run, series_changed, changes, revision } = receipt;
  const parts = few(describeParts(workspace?.stocks ?? new Stocks([]), changes), 6);
  const effect = `${count(series_changed, "series", "series")} ${dry_run ? "would change" : "changed"}.`;
  const next = dry_run
    ? html`<div class="row">
        ${changed ? html`<button class="primary" @click=${() => draft.confirm()}>Confirm upload</button>` : nothing}
        <button @click=${() => draft.choose([])}>Discard</button>
      </div>`
    : html`${workspace ? pipeline(workspace) : nothing}
      <div class="row">
        <a class="button primary" href=${href(receipt)}>See the answer</a>
        <a class="button" href=${href(receipt, ["data", "links"])}>Link predators to prey</a>
        <a class="button" href=${href(receipt, ["changes"])}>See what it changed</a>
      </div>`;
  return html`<section class="card stack">
    <h2>${dry_run ? "Dry run: nothing is stored yet" : changed ? `Stored as revision ${revision}` : "Nothing new to store"}</h2>
    <p>${changed ? `${effect}${parts ? ` This touches: ${parts}.` : ""}` : "These files only repeat what the dataset already holds."}</p>
    ${receipt.settings_changed.map((setting) => html`<p>Setting ${describeSetting(setting)}.</p>`)}
    ${warningList(receipt.warnings)}
    <ul class="entries">${receipt.files.map(fileReport)}</ul>
    ${next}
  </section>`;
}

/**
 * @param {string} dataset
 * @param {View.Workspace} [workspace] absent until the dataset exists
 */
async function uploader(dataset, workspace) {
  const options = (await api.uploadOptions()).filter(({ name }) => name !== "dry_run");
  if (draft.dataset !== dataset) draft = new Draft(dataset);
  const { files, activity, problem, receipt, previews } = draft;
  const preview = previews.find(({ map }) => map) ?? previews[0];
  const unread = receipt?.warnings.some(({ check }) => check === "column-not-read") ?? false;
  return html`
    <section class="card stack">
      <label class="drop" @dragover=${(/** @type {Event} */ event) => event.preventDefault()} @drop=${dropped}>
        <strong>Drop files here</strong>
        <span class="about">Tables, spreadsheets or assessment output. You see what they would change before anything is stored.</span>
        <input type="file" multiple @change=${chosen}>
        <span class="button">Choose files</span>
        ${
          files.length > 0
            ? html`<span>${few(
                files.map((file) => file.name),
                8,
              )}</span>`
            : nothing
        }
      </label>
      <details>
        <summary>Options, for what a file leaves unsaid</summary>
        ${keyed(draft.options, html`<div class="fields">${options.map(optionField)}</div>`)}
      </details>
    </section>
    <div class="stack" aria-live="polite">
      ${activity ? html`<p class="loading"><span class="spinner"></span> ${activity} ${count(files.length, "file")}…</p>` : nothing}
      ${refusal(problem)}
      ${problem ? html`<p>Nothing was stored. Correct the files and choose them again, or say below what they hold.</p>` : nothing}
      ${preview ? columnsCard(draft, preview, Boolean(problem) || unread) : nothing}
      ${receipt ? receiptCard(receipt, workspace) : nothing}
    </div>`;
}

/** @type {View.Page} */
export const page = async (workspace) =>
  html`${dataHeading(workspace)} ${await uploader(workspace.dataset, workspace)}`;

/** @param {string} dataset one that does not exist yet */
export const firstUpload = async (dataset) => html`
  ${heading(`There is no dataset called ${dataset} yet`, html`Upload its first files to start it, or see <a href="#/datasets">all datasets</a>.`)}
  ${await uploader(dataset)}
  ${followForm({ dataset })}`;
