// Every request that the pages make. Each read names the version that its reply depends on, so that after a live
// event only what may have changed is fetched again.
import { BASE, read, write } from "./http.js";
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

/** @returns {Promise<Api.Dataset[]>} */
export const datasets = () => read("/datasets", epoch);

/**
 * @param {Api.Dataset} dataset
 * @returns {Promise<View.Workspace>}
 */
export async function workspace(dataset) {
  /** @type {[Api.Summary[], Api.Rows<Api.Stock>, Api.KindDescription[]]} */
  const [summaries, stocks, described] = await Promise.all([
    read(`${root(dataset)}/findings`, epoch),
    read(`${root(dataset)}/stocks`, dataset.revision),
    kinds(),
  ]);
  return { ...dataset, kinds: described, summaries, stocks: Stocks.of(stocks.rows) };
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
  return { ...done, about, predators, stocks: workspace.stocks };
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
export const inventory = (at) => read(`${root(at)}/inventory`, at.revision);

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
