import * as api from "../core/api.js";
import { count, few } from "../core/format.js";
import { html, nothing } from "../core/html.js";
import { distinct, groupBy } from "../core/lists.js";
import { href } from "../core/route.js";
import { words } from "../core/words.js";

const MOST_DIFFERENCES = 100;

/** @typedef {Api.HistoryEntry & {of: Api.Summary}} Entry */

/**
 * The latest history entries of some kinds.
 * @param {View.Workspace} workspace
 * @param {Api.Summary[]} summaries
 * @param {{limit: number, before?: string}} page
 * @returns {Promise<Entry[]>}
 */
export async function historyOf(workspace, summaries, page) {
  const pages = summaries
    .filter(({ status }) => status !== "pending")
    .map(async (of) => (await api.history(workspace, of, page)).items.map((entry) => ({ ...entry, of })));
  return (await Promise.all(pages)).flat();
}

/**
 * Whether an entry differs from one before it; a first finding has nothing to differ from.
 * @param {Entry} entry
 */
export const isNews = ({ change }) =>
  Boolean(change.previous_revision) &&
  (change.conclusions_changed || change.differences.length > 0 || Boolean(change.method_change));

/**
 * What a revision was.
 * @param {{type: string, files: string[], retracts: number | null}} revision
 */
export const describeRevision = ({ type, files, retracts }) =>
  type === "retraction" ? `Retraction of revision ${retracts}` : `Upload of ${few(files)}`;

/**
 * The series and tables that were touched, in words.
 * @param {View.Stocks} stocks
 * @param {Api.ChangedPart[]} parts
 */
export const describeParts = (stocks, parts) =>
  distinct(parts.map(({ stock, part }) => words(part).toLowerCase() + (stock ? ` of ${stocks.name(stock)}` : "")));

/**
 * @param {View.Workspace} workspace
 * @param {Api.Difference} difference
 */
function differenceItem(workspace, { sentence, causes }) {
  const data = causes.filter(({ type }) => type !== "method");
  const method =
    data.length < causes.length ? html`<span class="about">Traces to the change of method.</span>` : nothing;
  const traces = [...groupBy(data, (cause) => cause.revision)].map(
    ([revision, parts]) =>
      html`<span class="about">
        Traces to <a href=${href(workspace, ["data", "revisions"], { before: revision + 1 })}>revision ${revision}</a>:
        ${few(describeParts(workspace.stocks, parts))}.
      </span>`,
  );
  return html`<li>${sentence} ${method} ${traces}</li>`;
}

/**
 * One kind's change: a summary, and folded beneath it every difference with its cause.
 * @param {View.Workspace} workspace
 * @param {Entry} entry
 */
export function changeItem(workspace, { of, change }) {
  const { differences } = change;
  const more = differences.length - MOST_DIFFERENCES;
  const details = html`<details>
    <summary class="causes">${count(differences.length, "difference")}, with causes</summary>
    <ul>
      ${differences.slice(0, MOST_DIFFERENCES).map((difference) => differenceItem(workspace, difference))}
      ${more > 0 ? html`<li>And ${count(more, "more", "more")}, which the API's history lists.</li>` : nothing}
    </ul>
  </details>`;
  return html`<li>
    <a class="title" href=${href(workspace, ["analyses", of.kind])}>${of.title}</a>
    <p>${change.summary}</p>
    ${differences.length > 0 ? details : nothing}
  </li>`;
}
