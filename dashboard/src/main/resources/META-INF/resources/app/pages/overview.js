import * as api from "../core/api.js";
import { count, few, time } from "../core/format.js";
import { html, nothing } from "../core/html.js";
import { distinct, sortedBy } from "../core/lists.js";
import { href } from "../core/route.js";
import { describedFigure } from "../described/exhibits.js";
import { isSuspect } from "../parts/audit.js";
import { describeRevision } from "../parts/changes.js";
import { flipSentence, flipsBetween } from "../parts/flips.js";
import { heading } from "../parts/heading.js";
import { explain, freshness } from "../parts/labels.js";
import { pipeline } from "../parts/pipeline.js";
import { isLow, preyStates, stateColumns } from "../parts/prey-state.js";
import { describeSource, watchChecks } from "../parts/sources.js";
import { state } from "../parts/states.js";
import { suggestionsCard } from "../parts/suggestions.js";
import { table } from "../parts/table.js";
import { tally } from "../parts/tally.js";

const QUESTION = "Do these predators depend on their prey?";
const MOST_PREDATORS = 12;
const MOST_FLIPS = 3;

/**
 * A doubtful link is no clear evidence, whatever its p-value.
 * @param {View.Workspace} workspace
 * @param {View.Result<"dependence">} result
 * @param {Set<string>} doubted
 */
function clearestEffects(workspace, result, doubted) {
  const { verdicts } = result.tables;
  const all = verdicts.length <= MOST_PREDATORS;
  const isClear = (/** @type {Tables.Verdict} */ row) => row.verdict === "positive" || row.verdict === "negative";
  const sound = verdicts.filter((row) => all || !doubted.has(row.stock));
  const ranked = [
    ...sortedBy(sound.filter(isClear), (row) => row.p_value),
    ...sortedBy(
      sound.filter((row) => !isClear(row)),
      (row) => row.effect_se,
    ),
  ];
  const shown = new Set(ranked.slice(0, MOST_PREDATORS).map((row) => row.stock));
  return describedFigure(result, "verdicts", {
    title: all
      ? undefined
      : `The ${shown.size} of ${verdicts.length} predators with the clearest evidence${sound.length < verdicts.length ? " and no doubtful link" : ""}`,
    keep: (row) => shown.has(String(row.stock)),
    below: html`${explain(workspace, "points", "abundant", "interval")}
      <a class="more" href=${href(result, ["predators"])}>See ${verdicts.length > 1 ? `all ${verdicts.length} predators` : "the predator"}</a>`,
  });
}

/**
 * @param {View.Workspace} workspace
 * @param {Api.Answer} answer
 */
async function preyCard(workspace, answer) {
  if (answer.prey.length === 0) return nothing;
  const rows = await preyStates(workspace, answer.prey);
  const low = rows.filter(isLow).length;
  return table(workspace, {
    id: "prey",
    title: "How are the prey doing?",
    about: `${low || "None"} of ${count(rows.length, "prey stock")} ${low === 1 ? "was" : "were"} last below a third of the peak, or below Blim. Open one to compare harvest rules.`,
    rows,
    columns: stateColumns(workspace),
    pageSize: 8,
    below: explain(workspace, "scarce", "blim"),
  });
}

/** @param {View.Workspace} workspace */
async function lastAssessment(workspace) {
  const log = (await api.revisions(workspace, { limit: 10 })).items;
  const last = log.find((entry) => entry.series_changed > 0);
  if (!last) return nothing;
  const stocks = distinct(last.changes.flatMap(({ stock }) => stock || []));
  const { rows, compared } = await flipsBetween(workspace, last.revision - 1, last.revision);
  const flips = rows.filter((row) => row.flipped);
  const waiting = (api.summary(workspace, "dependence")?.revision ?? 0) < last.revision;
  const quiet = waiting
    ? "Its findings are being computed."
    : compared
      ? "No verdict changed."
      : "There was no earlier verdict to compare with.";
  return html`<section class="card">
    <h2>What the last assessment changed</h2>
    <p class="about">Revision ${last.revision}, ${time(last.recorded_at)}. ${describeRevision(last)}.</p>
    <p>It changed the data of ${few(stocks.map((stock) => workspace.stocks.name(stock)))}.</p>
    ${flips.length > 0 && !waiting ? flips.slice(0, MOST_FLIPS).map((row) => html`<p>${flipSentence(workspace, row)}</p>`) : html`<p>${quiet}</p>`}
    <a class="more" href=${href(workspace, ["changes"], { from: last.revision - 1, to: last.revision })}>
      ${flips.length > MOST_FLIPS ? `See all ${flips.length} verdicts that changed` : "See what changed"}
    </a>
  </section>`;
}

/**
 * @param {View.Workspace} workspace
 * @param {{answer: Api.Answer, doubted: Set<string>, sources: Api.Source[], suggested: number}} known
 */
async function attention(workspace, { answer, doubted, sources, suggested }) {
  const findings = await Promise.all([api.result(workspace, "dependence"), api.result(workspace, "breeding")]);
  const warnings = distinct(findings.flatMap((finding) => finding?.warnings ?? []).map(({ message }) => message));
  const untested = answer.predators.filter((each) => !each.verdict && !each.breeding).length;
  /** @type {(amount: number, path: string[], title: string, detail: unknown) => unknown} */
  const item = (amount, path, title, detail) =>
    amount > 0 ? html`<li><a class="title" href=${href(workspace, path)}>${title}</a><p>${detail}</p></li>` : null;
  const items = [
    ...workspace.summaries
      .filter(({ status }) => status === "failed")
      .map(({ kind, title, reason }) => item(1, ["analyses", kind], `${title} failed`, reason)),
    ...sources
      .filter(({ last_check }) => last_check?.status === "failed")
      .map((source) =>
        item(1, ["data", "sources"], `The last check of ${describeSource(source)} failed`, source.last_check?.detail),
      ),
    item(warnings.length, ["data", "warnings"], count(warnings.length, "data warning"), warnings[0]),
    item(
      doubted.size,
      ["predators", "links"],
      `${count(doubted.size, "predator")} with a doubtful link`,
      `${few([...doubted].map((stock) => workspace.stocks.name(stock)))}: the diet lacks the prey, or nothing shows that the two share their waters.`,
    ),
    item(
      suggested,
      ["data", "links"],
      count(suggested, "suggested link"),
      "Some predators have no link, and published diets name their prey.",
    ),
    item(
      untested,
      ["predators", "left-out"],
      `${count(untested, "predator")} left out`,
      "Each is listed with its reason.",
    ),
  ].filter(Boolean);
  return html`<section class="card">
    <h2>Needs attention</h2>
    ${items.length > 0 ? html`<ul class="entries">${items}</ul>` : html`<p>Nothing: no failure, data warning or doubtful link.</p>`}
  </section>`;
}

/**
 * What stands between a dataset and its first answer.
 * @param {View.Workspace} workspace
 * @param {Api.Source[]} sources
 * @param {Api.Suggestion[]} suggestions
 */
function nextStep(workspace, sources, suggestions) {
  const checking = sources.find((source) => source.checking);
  if (checking)
    return html`<p class="loading" role="status"><span class="spinner"></span> Asking ${describeSource(checking)} for its assessments…</p>`;
  if (suggestions.length > 0) return suggestionsCard(workspace, suggestions);
  /** @type {(path: string[], label: string) => View.Html} */
  const button = (path, label) => html`<a class="button" href=${href(workspace, path)}>${label}</a>`;
  return state(
    "What to do next",
    html`<p>A test needs a predator's size or breeding success, its prey's size over the same years, and a link between the two.</p>
      <div class="row">
        ${workspace.series > 0 ? button(["data", "links"], "Link predators to prey") : nothing}
        ${button(["data"], "Upload data")} ${button(["data", "sources"], "Follow an agency")}
      </div>`,
  );
}

/** @type {View.Page} */
export async function page(workspace) {
  const [answer, growth, breeding, links, sources, { rows: suggestions }] = await Promise.all([
    api.answer(workspace),
    api.result(workspace, "dependence"),
    api.result(workspace, "breeding"),
    api.result(workspace, "links"),
    api.sources(workspace),
    api.suggestions(workspace),
    api.inventory(workspace),
    api.referencePoints(workspace),
    api.revisions(workspace, { limit: 10 }),
  ]);
  watchChecks(sources);
  const doubted = new Set(links?.tables.audit.filter(isSuspect).map((flag) => flag.predator));
  const [effects, colonies, prey, changes, needs] = await Promise.all([
    growth ? clearestEffects(workspace, growth, doubted) : nothing,
    breeding?.tables.colonies.some((row) => row.status === "ok")
      ? describedFigure(breeding, "colonies", { below: explain(workspace, "breeding-success", "scarce") })
      : nothing,
    preyCard(workspace, answer),
    lastAssessment(workspace),
    attention(workspace, { answer, doubted, sources, suggested: answer.tested ? suggestions.length : 0 }),
  ]);
  const updating = workspace.summaries.some((each) => each.revision < workspace.revision);
  return html`
    ${heading(answer.headline, [...answer.details, answer.caveat].join(" "), html`${QUESTION} ${freshness(api.summary(workspace, "dependence"))}`)}
    ${answer.tested ? nothing : nextStep(workspace, sources, suggestions)}
    ${growth && growth.tables.verdicts.length > 1 ? tally(growth) : nothing}
    ${effects} ${colonies} ${prey}
    <div class="columns">${changes}${needs}</div>
    ${updating ? pipeline(workspace) : nothing}`;
}
