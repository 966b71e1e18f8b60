import * as api from "../core/api.js";
import { capitalised, count, few } from "../core/format.js";
import { html, nothing } from "../core/html.js";
import { distinct, groupBy } from "../core/lists.js";
import { href } from "../core/route.js";
import { words } from "../core/words.js";
import { AGENCIES } from "./sources.js";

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
 * @param {{type: string, files: string[], retracts: number | null, actor: string}} revision
 */
export function describeRevision({ type, files, retracts, actor }) {
  if (type === "retraction") return `Retraction of revision ${retracts}`;
  const agency = AGENCIES[actor.replace(/^source:/, "")];
  if (agency && actor.startsWith("source:")) return `New assessments from ${agency}`;
  return files.some((file) => file.includes(".")) || files.length === 0
    ? `Upload of ${few(files)}`
    : capitalised(few(files));
}

/** @param {Api.SettingChange} change */
export function describeSetting({ name, before, after }) {
  const shown = (/** @type {Api.Json} */ value) => (value === null ? "its default" : JSON.stringify(value));
  return `${name} from ${shown(before)} to ${shown(after)}`;
}

/**
 * A history's sentences name models and rules by their ids, which a kind has words for.
 * @param {View.Workspace} workspace
 * @param {Api.Kind} name
 * @param {string} text
 */
function withNames({ kinds }, name, text) {
  const columns = kinds.find(({ kind }) => kind === name)?.tables.flatMap((table) => table.columns) ?? [];
  const known = new Map(columns.flatMap(({ codes }) => codes.map(({ code, words }) => [code, `“${words}”`])));
  return text.replaceAll(/[a-z]+(?:[-_][a-z0-9]+(?:\.\d+)?)+/g, (id) => known.get(id) ?? id);
}

/**
 * The series and tables that were touched, in words.
 * @param {View.Stocks} stocks
 * @param {Api.ChangedPart[]} parts
 */
export const describeParts = (stocks, parts) =>
  distinct(parts.map(({ stock, part }) => words(part).toLowerCase() + (stock ? ` of ${stocks.name(stock)}` : "")));

/**
 * @param {View.Workspace} workspace
 * @param {Api.Kind} kind
 * @param {Api.Difference} difference
 */
function differenceItem(workspace, kind, { sentence, causes }) {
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
  return html`<li>${withNames(workspace, kind, sentence)} ${method} ${traces}</li>`;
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
      ${differences.slice(0, MOST_DIFFERENCES).map((difference) => differenceItem(workspace, of.kind, difference))}
      ${more > 0 ? html`<li>And ${count(more, "more", "more")}, which the API's history lists.</li>` : nothing}
    </ul>
  </details>`;
  return html`<li>
    <a class="title" href=${href(workspace, ["analyses", of.kind])}>${of.title}</a>
    <p>${withNames(workspace, of.kind, change.summary)}</p>
    ${differences.length > 0 ? details : nothing}
  </li>`;
}
