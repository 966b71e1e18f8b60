// What the views of many predators share: a heading, tabs and filters.
import * as api from "../../core/api.js";
import { capitalised } from "../../core/format.js";
import { html } from "../../core/html.js";
import { sortedBy } from "../../core/lists.js";
import { param } from "../../core/route.js";
import { filter, search, toolbar } from "../../parts/controls.js";
import { heading, tabs } from "../../parts/heading.js";
import { freshness } from "../../parts/labels.js";
import { unfinished } from "../../parts/states.js";
import { verdict, verdictsOf } from "../../parts/verdicts.js";

/** @type {[string, string][]} */
const VIEWS = [
  ["predators", "Effects"],
  ["predators/map", "Map"],
  ["predators/links", "Links and audit"],
  ["predators/left-out", "Left out"],
];

/**
 * @param {View.Workspace} workspace
 * @param {string[]} predators
 * @param {View.Result<"dependence"> | null} dependence null for no filter by verdict
 */
function filters({ stocks }, predators, dependence) {
  const column = (/** @type {string} */ name) =>
    sortedBy(
      predators.map((id) => stocks.get(id)[name]),
      (value) => value,
    );
  const verdicts = new Map(dependence?.tables.verdicts.map((row) => [row.stock, row.verdict]));
  const text = search("Search");
  const group = filter("group", "Group", column("group"), capitalised);
  const region = filter("region", "Region", column("region"));
  const judged = filter("verdict", "Verdict", dependence ? verdictsOf(dependence) : [], (name) =>
    dependence ? verdict(name, dependence).name : name,
  );
  return {
    bar: toolbar(text, group, region, judged),
    /** @param {string} id */
    admits: (id) =>
      stocks.matches(id, text.value) &&
      group.admits(stocks.get(id).group) &&
      region.admits(stocks.get(id).region) &&
      judged.admits(verdicts.get(id)),
  };
}

/**
 * A page that shows one kind's result for the predators that pass the filters.
 * @template {"links" | "dependence"} K
 * @param {K} kind
 * @param {(result: View.Result<K>, admits: (stock: string) => boolean, workspace: View.Workspace) => unknown} body
 * @returns {View.Page}
 */
export const predatorsPage =
  (kind, body, { byVerdict = true } = {}) =>
  async (workspace) => {
    const [result, links, dependence] = await Promise.all([
      api.result(workspace, kind),
      api.result(workspace, "links"),
      api.result(workspace, "dependence"),
    ]);
    const summary = api.summary(workspace, kind);
    const predators = links?.tables.populations.map((row) => row.stock) ?? [];
    const { bar, admits } = filters(workspace, predators, byVerdict ? dependence : null);
    const kept = Object.fromEntries(["search", "group", "region", "verdict"].map((name) => [name, param(name)]));
    return html`
      ${heading("Predators", undefined, freshness(summary))}
      ${tabs(workspace, VIEWS, kept)}
      ${result ? html`${bar} ${await body(result, admits, workspace)}` : unfinished(workspace, summary)}`;
  };

export const NO_MATCH = "No predator matches. Clear the search or a filter.";
