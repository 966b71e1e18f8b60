// The harvest rules for one prey, beside one that the user makes.
import { forest } from "../../charts/forest.js";
import { MAIN } from "../../charts/styles.js";
import { Action, submitted } from "../../core/action.js";
import * as api from "../../core/api.js";
import { number } from "../../core/format.js";
import { html, keyed, nothing } from "../../core/html.js";
import { param, setParams } from "../../core/route.js";
import { unitName } from "../../core/words.js";
import { columnOf, spelt } from "../../described/columns.js";
import { describedFigure, describedListing } from "../../described/exhibits.js";
import { figure } from "../../parts/figure.js";
import { explain, predatorLink } from "../../parts/labels.js";
import { refusal, state } from "../../parts/states.js";
import { FIXED, ofCatch, ofPredator, ofRisk, whatItDoes } from "./rule-words.js";

const OWN = "Your rule";
const MOST_PREDATORS = 8;

/** @typedef {View.Result<"harvest">} Result */
/** @typedef {import("./rule-words.js").Rule} Rule */

/** @type {[keyof Rule, string, number][]} Each field, its label, and how many of it make 1. */
const FIELDS = [
  ["current", "Times the recent rate", 1],
  ["msy", "Plus times the MSY rate", 1],
  ["full", "Ease off below (% of unfished size)", 100],
  ["cutoff", "Stop below (% of unfished size)", 100],
  ["leave_limit", "Leave (times the limit)", 1],
  ["leave_largest", "Leave (% of the largest size)", 100],
];

const trying = new Action();

/** @param {Result} result */
const rulesOf = (result) => /** @type {Record<string, Rule>} */ (result.settings.rules);

/**
 * @param {Result} result
 * @param {string} rule
 */
const nameOf = (result, rule) => spelt(result, columnOf(result.about, "rules", "rule"), rule);

/**
 * The latest finding, or the reanalysis with the user's rule that the address names.
 * @param {View.Workspace} workspace
 * @returns {Promise<{result: Result | null, waiting: boolean}>}
 */
async function findingShown(workspace) {
  const [latest, tried] = await Promise.all([
    api.result(workspace, "harvest"),
    param("tried") ? api.analysis(workspace, param("tried")).catch(() => null) : null,
  ]);
  if (tried?.finding?.status === "done" && tried.kind === "harvest") {
    return {
      result: await api.toResult(workspace, /** @type {Api.Finding<"harvest">} */ (tried.finding)),
      waiting: false,
    };
  }
  return { result: latest, waiting: tried?.status === "queued" || tried?.status === "running" };
}

/**
 * @param {View.Workspace} workspace
 * @param {Result} result
 * @param {string} name the rule to start from
 * @param {boolean} waiting
 */
function ruleForm(workspace, result, name, waiting) {
  const start = { ...FIXED, ...rulesOf(result) }[name] ?? {};
  const submit = submitted((fields) =>
    trying.run(async () => {
      const own = Object.fromEntries(FIELDS.map(([field, , scale]) => [field, Number(fields.get(field)) / scale]));
      const settings = /** @type {Api.Settings} */ ({ rules: { ...rulesOf(result), [OWN]: own } });
      const { id } = await api.requestAnalysis(workspace, { kind: "harvest", revision: workspace.revision, settings });
      setParams({ tried: id, rule: OWN });
    }),
  );
  const inputs = FIELDS.map(
    ([field, label, scale]) => html`<label class="field">${label}
      <input name=${field} type="number" min="0" step="any" required value=${Number(((start[field] ?? 0) * scale).toPrecision(4))}>
    </label>`,
  );
  return html`<details ?open=${Boolean(param("tried"))}>
    <summary>Change this rule</summary>
    <form class="stack" @submit=${submit}>
      ${keyed(name, html`<div class="fields">${inputs}</div>`)}
      ${refusal(trying.problem)}
      <div class="row">
        <button class="primary">Try it beside the others</button>
        ${trying.busy || waiting ? html`<span role="status"><span class="spinner"></span> Simulating…</span>` : html`<span class="about">The dataset's own rules stay as they are.</span>`}
      </div>
    </form>
  </details>`;
}

/**
 * @param {View.Workspace} workspace
 * @param {Result} result
 * @param {{stock: string, rule: string, waiting: boolean}} chosen
 */
function ruleCard(workspace, result, { stock, rule, waiting }) {
  const rows = result.tables.rules.filter((row) => row.stock === stock);
  const row = rows.find((each) => each.rule === rule);
  const model = result.tables.stocks.find((each) => each.stock === stock);
  if (!row || !model) return nothing;
  const buttons = rows.map(
    (each) =>
      html`<button aria-pressed=${each.rule === rule} @click=${() => setParams({ rule: each.rule })}>${nameOf(result, each.rule)}</button>`,
  );
  const effects = result.tables.effects.filter((effect) => effect.prey === stock && effect.rule === rule);
  const limit = spelt(result, columnOf(result.about, "stocks", "limit_source"), model.limit_source);
  const cautions = [
    model.recruitment_driven && "Recruitment drives this stock, so its MSY rate is poorly known.",
    (model.catch_exceeds_size ?? 0) > 0 &&
      "In some years its catch exceeded its size: that catch is largely young fish, which count here as spawners lost.",
  ].filter(Boolean);
  return html`<section class="card" data-rule=${rule}>
    <p class="about">Every rule is tried in the same simulated futures. These are a simple model's projections, and none is the winner: that depends on what catch and risk are worth to you.</p>
    <div class="row" role="group" aria-label="Harvest rule">${buttons}</div>
    <h3>${nameOf(result, rule)}</h3>
    <p>${whatItDoes({ ...FIXED, ...rulesOf(result) }[rule] ?? {})}</p>
    <dl aria-live="polite">
      <dt>Catch</dt><dd>${ofCatch(row, unitName(model.unit))}</dd>
      <dt>Risk</dt><dd>${ofRisk(row, rows)} The limit is ${number(model.limit)} ${unitName(model.unit)} (${limit.replace(/^./, (first) => first.toLowerCase())}).</dd>
      ${
        rule === "current"
          ? html`<dt>Predators</dt><dd>Their changes are measured from this rule. Choose another to see them.</dd>`
          : effects
              .slice(0, MOST_PREDATORS)
              .map((effect) => html`<dt>${predatorLink(workspace, effect.predator)}</dt><dd>${ofPredator(effect)}</dd>`)
      }
    </dl>
    ${rule !== "current" && effects.length > MOST_PREDATORS ? html`<p class="about">The chart below has all ${effects.length} predators.</p>` : nothing}
    ${cautions.length > 0 ? html`<p class="notice warn">${cautions.join(" ")}</p>` : nothing}
    ${explain(workspace, "harvest-rule", "msy", "capacity", "risk", "points")}
    ${ruleForm(workspace, result, rule, waiting)}
  </section>`;
}

/**
 * @param {Result} result
 * @param {string} stock
 * @param {string} rule
 */
function predatorsFigure(result, stock, rule) {
  const rows = result.tables.effects.filter(
    (row) => row.prey === stock && row.rule === rule && row.growth_most !== null,
  );
  if (rule === "current" || rows.length === 0) return nothing;
  const estimates = rows.map((row) => ({
    label: result.stocks.name(row.predator),
    style: MAIN,
    value: row.growth_change,
    low: row.growth_least,
    high: row.growth_most,
    tip: [result.stocks.name(row.predator), ofPredator(row)],
  }));
  return figure(result, {
    id: "growth",
    title: `What its predators could gain or lose under “${nameOf(result, rule)}”`,
    subject: result.stocks.name(stock),
    about:
      "Each line spans the change from current fishing that the data allow, with the rule on this prey alone. Only a predator that grew faster with more prey has a best estimate, shown as a mark.",
    plot: forest(estimates, {
      title: "Change in yearly growth (percentage points)",
      format: "points",
      holds: [0, ...rows.map((row) => row.growth_most ?? 0)],
    }),
    rows,
  });
}

/**
 * @param {View.Workspace} workspace
 * @param {string} stock
 * @param {Api.Answer["prey"][number] | undefined} said
 */
export async function harvestSection(workspace, stock, said) {
  const { result, waiting } = await findingShown(workspace);
  const keep = (/** @type {{stock?: unknown}} */ row) => row.stock === stock;
  const unit = result?.tables.stocks.find(keep)?.unit;
  const subject = workspace.stocks.name(stock) + (unit ? `, in ${unitName(unit)}` : "");
  if (!result?.tables.rules.some(keep)) {
    const hindcast = result?.tables.history.some(keep)
      ? await describedFigure(result, "hindcast", { keep, subject })
      : nothing;
    return html`${state("The data cannot support a comparison", html`<p>${said?.harvest ?? "Rules are compared only for a stock that is linked as a prey."}</p>`)} ${hindcast}`;
  }
  const rule = result.tables.rules.some((row) => row.rule === param("rule")) ? param("rule") : "current";
  const [tradeOff, paths, hindcast] = await Promise.all(
    ["catch-and-risk", "paths", "hindcast"].map((id) => describedFigure(result, id, { keep, subject })),
  );
  return html`
    ${ruleCard(workspace, result, { stock, rule, waiting })}
    ${tradeOff} ${predatorsFigure(result, stock, rule)}
    <div class="columns">${paths} ${hindcast}</div>
    ${describedListing(result, "rules", { keep })}`;
}
