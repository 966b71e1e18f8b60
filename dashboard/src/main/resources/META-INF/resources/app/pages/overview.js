import * as api from "../core/api.js";
import { count, time } from "../core/format.js";
import { html, nothing } from "../core/html.js";
import { distinct, sortedBy } from "../core/lists.js";
import { href } from "../core/route.js";
import { describedFigure } from "../described/exhibits.js";
import { isSuspect } from "../parts/audit.js";
import { changeItem, describeRevision, isNews } from "../parts/changes.js";
import { heading } from "../parts/heading.js";
import { freshness, headlineOf, syntheticLabel } from "../parts/labels.js";
import { byPaper } from "../parts/papers.js";
import { pipeline } from "../parts/pipeline.js";
import { unfinished } from "../parts/states.js";
import { tally } from "../parts/tally.js";
import { driver } from "../parts/verdicts.js";

const QUESTION = "Do these predators depend on their prey?";
const NO_ANSWER = {
  pending: "The first answer is on its way.",
  failed: "This failed. Its page says why.",
  not_applicable: "This needs more data. Its page says what to upload.",
};
const MOST_PREDATORS = 12;
const MOST_CHANGES = 2;

/**
 * The verdicts in the plainest sentence that is still true of a correlation.
 * @param {View.Result<"dependence">} result
 */
function answer(result) {
  const { verdicts } = result.tables;
  const having = (/** @type {string} */ name) => verdicts.filter((row) => row.verdict === name).length;
  const when = driver(result) === "prey" ? "when prey was abundant" : "in warm years";
  const all = count(verdicts.length, "predator");
  if (having("inconclusive") === verdicts.length)
    return `For ${verdicts.length > 1 ? "all " : ""}${all}, the data cannot tell whether growth was faster ${when}`;
  const slower = having("negative") > 0 ? `, and ${having("negative")} grew slower` : "";
  const unknown = having("inconclusive") > 0 ? `; for ${having("inconclusive")}, the data cannot tell` : "";
  return `Of ${all}, ${having("positive") || "none"} grew faster ${when}${slower}${unknown}`;
}

/** @param {View.Result<"dependence">} result */
function clearestEffects(result) {
  const { verdicts } = result.tables;
  const isClear = (/** @type {Tables.Verdict} */ row) => row.verdict === "positive" || row.verdict === "negative";
  const ranked = [
    ...sortedBy(verdicts.filter(isClear), (row) => row.p_value),
    ...sortedBy(
      verdicts.filter((row) => !isClear(row)),
      (row) => row.effect_se,
    ),
  ];
  const shown = new Set(ranked.slice(0, MOST_PREDATORS).map((row) => row.stock));
  return describedFigure(result, "verdicts", {
    title: shown.size < verdicts.length ? `The ${shown.size} predators with the clearest evidence` : undefined,
    keep: (row) => shown.has(String(row.stock)),
    below: html`<a class="more" href=${href(result, ["predators"])}>See all ${count(verdicts.length, "predator")}</a>`,
  });
}

/** @param {View.Workspace} workspace */
async function latestChanges(workspace) {
  const [newest, log] = await Promise.all([api.changes(workspace), api.revisions(workspace, { limit: 1 })]);
  const entries = workspace.summaries.flatMap((of) => {
    const entry = newest[of.kind];
    return entry ? [{ ...entry, of }] : [];
  });
  const [latest] = log.items;
  const news = entries.filter((entry) => entry.revision === workspace.revision && isNews(entry));
  const quiet = workspace.summaries.some(({ revision }) => revision < workspace.revision)
    ? "Its findings are still being computed."
    : entries.some(({ change }) => change.previous_revision)
      ? "It changed no conclusion."
      : "These are the first findings. Changes will show here from the next upload on.";
  const others = news.length - MOST_CHANGES;
  return html`<section class="card">
    <h2>What changed lately</h2>
    ${latest ? html`<p class="about">Revision ${latest.revision}, ${time(latest.recorded_at)}. ${describeRevision(latest)}.</p>` : nothing}
    ${news.length > 0 ? html`<ul class="entries">${news.slice(0, MOST_CHANGES).map((entry) => changeItem(workspace, entry))}</ul>` : html`<p>${quiet}</p>`}
    <a class="more" href=${href(workspace, ["changes"])}>
      ${others > 0 ? `${count(others, "more analysis", "more analyses")} changed too` : "The whole history"}
    </a>
  </section>`;
}

/** @param {View.Workspace} workspace */
async function attention(workspace) {
  const [links, dependence, log] = await Promise.all([
    api.result(workspace, "links"),
    api.result(workspace, "dependence"),
    api.revisions(workspace, { limit: 1 }),
  ]);
  const warnings = distinct(
    [...log.items, links, dependence].flatMap((from) => from?.warnings ?? []).map(({ message }) => message),
  );
  const suspect = distinct(links?.tables.audit.filter(isSuspect).map((row) => `${row.predator}\n${row.prey}`) ?? []);
  const leftOut = links?.tables.populations.filter((row) => row.status === "excluded") ?? [];
  /** @type {(amount: number, path: string[], title: string, detail: unknown) => unknown} */
  const item = (amount, path, title, detail) =>
    amount > 0 ? html`<li><a class="title" href=${href(workspace, path)}>${title}</a><p>${detail}</p></li>` : null;
  const items = [
    ...workspace.summaries
      .filter(({ status }) => status === "failed")
      .map(({ kind, title, reason }) => item(1, ["analyses", kind], `${title} failed`, reason)),
    item(warnings.length, ["data", "warnings"], count(warnings.length, "data warning"), warnings[0]),
    item(
      suspect.length,
      ["predators", "links"],
      count(suspect.length, "doubtful link"),
      "The predator's diet lacks the prey, or nothing shows that the two live in the same waters.",
    ),
    item(
      leftOut.length,
      ["predators", "left-out"],
      `${count(leftOut.length, "predator")} left out`,
      "Each is listed with its reason.",
    ),
  ].filter(Boolean);
  return html`<section class="card">
    <h2>Needs attention</h2>
    ${items.length > 0 ? html`<ul class="entries">${items}</ul>` : html`<p>Nothing: no failure, data warning or doubtful link.</p>`}
  </section>`;
}

/** @param {View.Workspace} workspace */
function papers(workspace) {
  /** @param {Api.Summary} summary */
  const entry = (summary) => html`<li data-kind=${summary.kind}>
      <div class="row spread">
        <a class="title" href=${href(workspace, ["analyses", summary.kind])}>${summary.title}</a>${freshness(summary)}
      </div>
      ${summary.status === "done" ? html`<p>${headlineOf(summary)}</p>` : html`<p class="about">${NO_ANSWER[summary.status]}</p>`}
    </li>`;
  const cards = byPaper(workspace).map(
    ({ paper, summaries }) => html`<section class="card">
      <div class="kicker">${paper ? `After ${paper.name}` : "ForageWatch's own methods"}</div>
      <h3>${paper?.question ?? "What do predators need, and what would other fishing change?"}</h3>
      <ul class="entries">${summaries.map(entry)}</ul>
    </section>`,
  );
  return html`<h2 class="section">Every analysis of this dataset ${syntheticLabel(workspace)}</h2><div class="columns">${cards}</div>`;
}

/** @type {View.Page} */
export async function page(workspace) {
  const summary = api.summary(workspace, "dependence");
  const [result, changes, needs] = await Promise.all([
    api.result(workspace, "dependence"),
    latestChanges(workspace),
    attention(workspace),
  ]);
  return html`
    ${pipeline(workspace)}
    ${result ? heading(answer(result), headlineOf(result), html`${QUESTION} ${freshness(summary)}`) : heading(QUESTION)}
    ${result ? [tally(result), await clearestEffects(result)] : unfinished(workspace, summary)}
    <div class="columns">${changes}${needs}</div>
    ${papers(workspace)}`;
}
