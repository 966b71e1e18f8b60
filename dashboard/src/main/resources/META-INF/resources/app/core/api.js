// Every request that the pages make. Each read names the version that its reply depends on, so that after a live
// event only what may have changed is fetched again.
import { BASE, forgetReplies, read, write } from "./http.js";
import { redraw } from "./redraw.js";
import { query } from "./route.js";
import { Stocks } from "./stocks.js";

/** @typedef {{dataset: string, revision: number}} At A dataset at a revision. */

/** The version of whatever can change at any time. */
let epoch = 0;

/** Draws the page again from what the server holds now. */
export function refresh() {
  epoch++;
  redraw();
}

/** @param {{dataset: string}} source */
const root = ({ dataset }) => `/datasets/${encodeURIComponent(dataset)}`;

/** @returns {Promise<Api.KindDescription[]>} */
export const kinds = () => read("/kinds", 0);

/** @returns {Promise<Api.UploadOption[]>} */
export const uploadOptions = () => read("/upload-options", 0);

/** @returns {Promise<Api.Term[]>} */
export const glossary = () => read("/glossary", 0);

/** When each dataset's newest revision was made, to notice one that is erased and made again. @type {Api.Dataset[]} */
let seen = [];

/** @returns {Promise<Api.Dataset[]>} */
export async function datasets() {
  /** @type {Api.Dataset[]} */
  const all = await read("/datasets", epoch);
  const goesOn = (/** @type {Api.Dataset} */ old) =>
    all.some(
      (now) => now.dataset === old.dataset && (now.revision > old.revision || now.updated_at === old.updated_at),
    );
  if (!seen.every(goesOn)) forgetReplies();
  seen = all;
  return all;
}

/**
 * @param {Api.Dataset} dataset
 * @returns {Promise<View.Workspace>}
 */
export async function workspace(dataset) {
  /** @type {[Api.Summary[], Api.Rows<Api.Stock>, Api.KindDescription[], Api.Term[]]} */
  const [summaries, stocks, described, terms] = await Promise.all([
    read(`${root(dataset)}/findings`, epoch),
    read(`${root(dataset)}/stocks`, dataset.revision),
    kinds(),
    glossary(),
  ]);
  return { ...dataset, kinds: described, summaries, terms, stocks: Stocks.of(stocks.rows) };
}

/**
 * @param {View.Workspace} workspace
 * @param {Api.Kind} kind
 */
export function summary(workspace, kind) {
  return workspace.summaries.find((each) => each.kind === kind);
}

/**
 * @template {Api.Kind} K
 * @param {View.Workspace} workspace
 * @param {K} kind
 * @returns {Promise<Api.Finding<K> | null>} the latest finding whatever its status, or null before the first
 */
export async function finding(workspace, kind) {
  const latest = summary(workspace, kind);
  if (!latest || latest.status === "pending") return null;
  return read(`${root(workspace)}/findings/${kind}`, `${latest.revision} ${latest.method_version} ${latest.status}`);
}

/**
 * @template {Api.Kind} K
 * @param {View.Workspace} workspace
 * @param {K} kind
 * @returns {Promise<View.Result<K> | null>} the latest finding, if it is done
 */
export async function result(workspace, kind) {
  const latest = await finding(workspace, kind);
  return latest?.status === "done" ? toResult(workspace, latest) : null;
}

/**
 * A finding with what it takes to show it.
 * @template {Api.Kind} K
 * @param {View.Workspace} workspace
 * @param {Api.Finding<K>} done
 * @returns {Promise<View.Result<K>>}
 */
export async function toResult(workspace, done) {
  const about = workspace.kinds.find(({ kind }) => kind === done.kind);
  if (!about) throw new Error(`The server does not describe ${done.kind}. Reload the page.`);
  const links = await finding(workspace, "links");
  const predators = new Set(links?.status === "done" ? links.tables.populations.map((row) => row.stock) : []);
  const prey = new Set(links?.status === "done" ? links.tables.links.map((row) => row.prey) : []);
  const illustration = about.illustration_unless !== null && done.settings[about.illustration_unless] == null;
  const { stocks, title, credits } = workspace;
  return { ...done, about, predators, prey, illustration, stocks, title, credits };
}

/**
 * @param {View.Workspace} workspace
 * @param {Api.Summary} latest
 * @param {{limit: number, before?: string}} page
 * @returns {Promise<Api.Paged<Api.HistoryEntry>>}
 */
export const history = (workspace, latest, page) =>
  read(
    `${root(workspace)}/findings/${latest.kind}/history${query(page)}`,
    `${latest.revision} ${latest.method_version}`,
  );

/**
 * @param {View.Workspace} workspace
 * @returns {Promise<Partial<Record<Api.Kind, Api.HistoryEntry>>>} each kind's newest history entry
 */
export const changes = (workspace) =>
  read(
    `${root(workspace)}/changes`,
    workspace.summaries.map((each) => `${each.revision} ${each.method_version}`).join(),
  );

/**
 * @param {At & {kind: Api.Kind, provenance: {method_version: number}}} finding
 * @param {string} stock
 * @returns {Promise<Api.Paged<Api.Conclusions>>}
 */
export const conclusions = (finding, stock) =>
  read(
    `${root(finding)}/findings/${finding.kind}/conclusions${query({ stock })}`,
    `${finding.revision} ${finding.provenance.method_version}`,
  );

/**
 * @param {At} at
 * @param {{limit: number, before?: string | number}} page
 * @returns {Promise<Api.Paged<Api.Revision>>}
 */
export const revisions = (at, page) => read(`${root(at)}/revisions${query(page)}`, at.revision);

/**
 * @param {At} at
 * @param {string} stock
 * @returns {Promise<Api.Rows<Api.Observation>>}
 */
export const series = (at, stock) => read(`${root(at)}/series${query({ stock, revision: at.revision })}`, 0);

/**
 * @param {At} at
 * @returns {Promise<Api.Rows<Api.InventoryRow>>}
 */
export const inventory = (at) => read(`${root(at)}/inventory?revision=${at.revision}`, 0);

/**
 * @param {At} at
 * @returns {Promise<Api.Rows<Api.ReferencePoint>>}
 */
export const referencePoints = (at) => read(`${root(at)}/reference-points`, at.revision);

/**
 * @param {At} at
 * @returns {Promise<Api.Rows<Api.Link>>}
 */
export const curatedLinks = (at) => read(`${root(at)}/links`, at.revision);

/**
 * @param {At} at
 * @returns {Promise<Api.Rows<Api.Suggestion>>}
 */
export const suggestions = (at) => read(`${root(at)}/suggestions`, at.revision);

/**
 * @param {At} at
 * @returns {Promise<Api.Settings>}
 */
export const settings = (at) => read(`${root(at)}/settings`, at.revision);

/**
 * @param {At} at
 * @returns {Promise<Api.Source[]>}
 */
export const sources = (at) => read(`${root(at)}/sources`, epoch);

/**
 * @param {View.Workspace} workspace
 * @returns {Promise<Api.Answer>}
 */
export const answer = (workspace) =>
  read(
    `${root(workspace)}/answer`,
    /** @type {const} */ (["dependence", "breeding", "harvest", "links"])
      .map((kind) => summary(workspace, kind))
      .map((each) => `${each?.revision} ${each?.method_version}`)
      .join(),
  );

/**
 * The finding that stood at a revision, which may be of an earlier one.
 * @template {Api.Kind} K
 * @param {View.Workspace} workspace
 * @param {K} kind
 * @param {number} revision
 * @returns {Promise<Api.Finding<K> | null>}
 */
export async function findingAt(workspace, kind, revision) {
  const latest = summary(workspace, kind);
  if (!latest || latest.status === "pending") return null;
  const [entry] = (await history(workspace, latest, { limit: 1, before: String(revision + 1) })).items;
  return entry
    ? read(`${root(workspace)}/findings/${kind}?revision=${entry.revision}`, latest.method_version ?? 0)
    : null;
}

/**
 * @param {At} at
 * @returns {Promise<Api.Analysis[]>}
 */
export const analyses = (at) => read(`${root(at)}/analyses`, epoch);

/**
 * @param {At} at
 * @param {string} id
 * @param {string} [status] as last listed; a finished analysis is then read only once
 * @returns {Promise<Api.Analysis>}
 */
export const analysis = (at, id, status) =>
  read(`${root(at)}/analyses/${encodeURIComponent(id)}`, status === "done" ? status : epoch);

/**
 * @param {{dataset: string}} target
 * @param {File[]} files
 * @param {Record<string, string>} options
 * @returns {Promise<Api.Receipt>}
 */
export function upload(target, files, options) {
  const form = new FormData();
  for (const file of files) form.append("file", file);
  return write("POST", `${root(target)}/uploads${query(options)}`, form);
}

/**
 * @param {{dataset: string}} target
 * @param {number} revision
 * @returns {Promise<Api.Receipt>}
 */
export const retract = (target, revision) => write("POST", `${root(target)}/revisions/${revision}/retraction`);

/**
 * @param {{dataset: string}} target
 * @param {{kind: Api.Kind, revision: number, settings: Api.Settings}} request
 * @returns {Promise<{id: string}>}
 */
export const requestAnalysis = (target, request) => write("POST", `${root(target)}/analyses`, request);

/**
 * @param {{dataset: string}} target
 * @param {string} id
 * @returns {Promise<Api.Analysis>}
 */
export const cancelAnalysis = (target, id) => write("DELETE", `${root(target)}/analyses/${encodeURIComponent(id)}`);

/**
 * @param {{dataset: string}} target
 * @param {Api.Settings} patch
 * @returns {Promise<Api.Receipt>}
 */
export const patchSettings = (target, patch, dryRun = false) =>
  write("PATCH", `${root(target)}/settings?dry_run=${dryRun}`, patch);

/**
 * @param {{dataset: string}} target
 * @param {string} predator
 */
export const unlink = (target, predator) => write("DELETE", `${root(target)}/links/${encodeURIComponent(predator)}`);

/**
 * @param {{dataset: string}} target
 * @param {string} title
 */
export const retitle = (target, title) => write("PATCH", root(target), { title });

/** @param {{dataset: string}} target */
export const erase = (target) => write("DELETE", root(target));

/**
 * @param {{dataset: string}} target
 * @param {{agency: string, ecoregion?: string, stocks?: string[]}} source
 */
export const followAgency = (target, source) => write("POST", `${root(target)}/sources`, source);

/**
 * @param {{dataset: string}} target
 * @param {string} id
 */
export const checkSource = (target, id) => write("POST", `${root(target)}/sources/${id}/checks?wait=0`);

/**
 * @param {{dataset: string}} target
 * @param {string} id
 */
export const unfollow = (target, id) => write("DELETE", `${root(target)}/sources/${id}`);

/** @param {{dataset: string}} source */
export const eventsUrl = (source) => `${BASE}${root(source)}/events`;

/** @param {At} at */
export const exportUrl = (at) => `${BASE}${root(at)}/export?revision=${at.revision}`;

/**
 * @param {At & {kind: Api.Kind}} finding
 * @param {string} table
 * @param {string} [analysisId] if the finding is that of a reanalysis
 */
export const tableUrl = (finding, table, analysisId) =>
  analysisId
    ? `${BASE}${root(finding)}/analyses/${encodeURIComponent(analysisId)}/tables/${table}`
    : `${BASE}${root(finding)}/findings/${finding.kind}/tables/${table}?revision=${finding.revision}`;
