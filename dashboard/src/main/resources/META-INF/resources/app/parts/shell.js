// The bar and the menu around every page.
import { exportUrl } from "../core/api.js";
import { count } from "../core/format.js";
import { html, live, nothing } from "../core/html.js";
import { connection } from "../core/live.js";
import { redraw } from "../core/redraw.js";
import { href, segments } from "../core/route.js";
import { stallsOf } from "../core/stalls.js";
import { isDark, toggleTheme } from "../core/theme.js";
import { fieldValue } from "./controls.js";
import { byPaper } from "./papers.js";

const CONNECTION = { connecting: "Connecting", live: "Live", lost: "Offline" };

/** On a narrow screen, where the menu folds away. */
let menuOpen = false;

/** @param {boolean} open */
function setMenu(open) {
  menuOpen = open;
  redraw();
}

/** @param {Api.Summary} summary */
function statusMark({ status, updating }) {
  if (updating || status === "pending")
    return html`<span class="spinner" role="img" aria-label="being computed"></span>`;
  if (status === "done") return nothing;
  return html`<span class="status">${status === "failed" ? "failed" : "no data"}</span>`;
}

/** @param {View.Workspace} workspace */
function datasetMenu(workspace) {
  const [section = "", argument] = segments().slice(2);
  /** @type {(path: string[], label: unknown, current?: boolean) => View.Html} */
  const link = (path, label, current = section === (path[0] ?? "")) =>
    html`<a href=${href(workspace, path)} aria-current=${current ? "page" : nothing}>${label}</a>`;
  const own = byPaper(workspace).find(({ paper }) => !paper)?.summaries ?? [];
  const isOwn = section === "analyses" && own.some(({ kind }) => kind === argument);
  return html`
    ${link([], "Overview")}
    ${link(["predators"], "Predators", section.startsWith("predator"))}
    ${link(["prey"], "Prey")}
    ${link(["changes"], "What changed")}
    ${link(["data"], "Data")}
    <p>In detail</p>
    ${own.map((each) => link(["analyses", each.kind], html`${each.title} ${statusMark(each)}`, isOwn && argument === each.kind))}
    ${link(["papers"], "The papers", section === "papers" || (section === "analyses" && !isOwn))}
    ${link(["reanalyse"], "Reanalyse")}
    ${link(["glossary"], "Glossary")}`;
}

/** @param {string | undefined} dataset */
function stalled(dataset) {
  const [longest] = stallsOf(dataset);
  if (!longest) return nothing;
  return html`<p class="notice bad" role="alert">
    <strong>Work has stalled, so findings may be behind their data.</strong>
    For ${count(Math.round(longest.seconds / 60), "minute")}, ${longest.what}. It is tried again by itself.
  </p>`;
}

/**
 * @param {Api.Dataset[]} datasets
 * @param {View.Workspace} workspace
 */
function datasetPicker(datasets, workspace) {
  const options = datasets.map(
    ({ dataset, title, synthetic }) =>
      html`<option .value=${dataset} .selected=${live(dataset === workspace.dataset)}>${title ?? dataset}${synthetic ? " (synthetic)" : ""}</option>`,
  );
  const open = (/** @type {Event} */ event) => location.assign(href({ dataset: fieldValue(event) }));
  return html`<select aria-label="Dataset" @change=${open}>${options}</select>
    <span class="connection ${connection()}" role="status">${CONNECTION[connection()]}</span>`;
}

/**
 * @param {{datasets: Api.Dataset[], workspace?: View.Workspace, page: unknown}} screen
 * @param {string} trouble why the page may be out of date, if it may
 */
export function shell({ datasets, workspace, page }, trouble) {
  const lost = workspace && connection() === "lost";
  const warning = lost ? "The connection is lost." : trouble;
  const exportButton = (/** @type {View.Workspace} */ at) =>
    html`<a class="button" href=${exportUrl(at)} download>Export revision ${at.revision}</a>`;
  return html`
    <header class="bar">
      <button class="skip" @click=${() => document.querySelector("h1")?.focus()}>Skip to the content</button>
      <a class="brand" href="#/" aria-label="ForageWatch"><img src="icon.svg" alt=""><span>ForageWatch</span></a>
      ${workspace ? datasetPicker(datasets, workspace) : nothing}
      <div class="actions wide-only">${workspace ? exportButton(workspace) : nothing}</div>
      <button class="menu-button" aria-expanded=${menuOpen} aria-controls="menu" @click=${() => setMenu(!menuOpen)}>Menu</button>
    </header>
    <nav id="menu" class="menu ${menuOpen ? "open" : ""}" aria-label="Pages" @click=${() => menuOpen && setMenu(false)}>
      ${workspace ? datasetMenu(workspace) : nothing}
      <div class="rest">
        <a href="#/datasets" aria-current=${segments().length === 1 ? "page" : nothing}>All datasets</a>
        <button @click=${toggleTheme}>${isDark() ? "Light" : "Dark"} theme</button>
        <div class="narrow-only">${workspace ? exportButton(workspace) : nothing}</div>
      </div>
    </nav>
    <main>
      ${warning ? html`<p class="notice bad trouble" role="alert">${warning} This page may be out of date. Trying again…</p>` : nothing}
      ${
        workspace?.synthetic
          ? html`<p class="notice warn synthetic"><strong>Synthetic data.</strong> These stocks were generated, and say nothing about a real sea.</p>`
          : nothing
      }
      ${stalled(workspace?.dataset)}
      ${page}
      ${workspace?.credits.map((credit) => html`<p class="about">${credit}</p>`)}
    </main>`;
}
