import * as api from "../../core/api.js";
import { decimal, probability, range } from "../../core/format.js";
import { html, nothing } from "../../core/html.js";
import { href } from "../../core/route.js";
import { auditTable } from "../../parts/audit.js";
import { inEverydayTerms } from "../../parts/effects.js";
import { heading } from "../../parts/heading.js";
import { freshness } from "../../parts/labels.js";
import { state, unfinished } from "../../parts/states.js";
import { driver, verdict, verdictLabel } from "../../parts/verdicts.js";
import { warningList } from "../../parts/warnings.js";
import { productionFigure } from "./curve.js";
import { uploadsCard, valueFigures } from "./inputs.js";
import { gainFigure, historyFigure, intervalFigure, lagFigure, peelFigure, powerFigure } from "./trust.js";

/**
 * @param {View.Result<"robustness">} result
 * @param {Tables.Evidence} row
 */
function answer(result, row) {
  const shown = verdict(row.verdict, result);
  const isClear = row.verdict === "positive" || row.verdict === "negative";
  return html`<strong>${verdictLabel(shown)}.</strong> ${isClear ? inEverydayTerms(row.theta, driver(result)) : shown.meaning}
    The effect is ${decimal(row.theta)} (95% interval ${range(row.theta_low, row.theta_high)}; adjusted p-value
    ${probability(row.q_value)}). This is a correlation, not proof of cause.`;
}

/** @type {View.Page} */
export async function page(workspace, id) {
  const [links, production, robustness, power, benefit] = await Promise.all([
    api.result(workspace, "links"),
    api.result(workspace, "production"),
    api.result(workspace, "robustness"),
    api.result(workspace, "power"),
    api.result(workspace, "benefit"),
  ]);
  const { stock, species, region } = workspace.stocks.get(id);
  const name = workspace.stocks.name(stock);
  if (!links) return html`${heading(name)} ${unfinished(workspace, api.summary(workspace, "links"))}`;
  const population = links.tables.populations.find((row) => row.stock === stock);
  if (!population) {
    return heading(
      name,
      html`This is not a predator in this dataset. See <a href=${href(workspace, ["predators"])}>those that are</a>.`,
    );
  }

  const own = links.tables.links.filter((link) => link.predator === stock);
  const involved = [stock, ...own.map((link) => link.prey)];
  const evidence = robustness?.tables.evidence.find((row) => row.stock === stock);
  const flags = links.tables.audit.filter((flag) => flag.predator === stock);
  const [values, uploads, history] = await Promise.all([
    valueFigures(workspace, stock, own),
    uploadsCard(workspace, involved),
    robustness && evidence ? historyFigure(robustness, stock) : nothing,
  ]);
  const facts = [stock, species, region].filter(Boolean).join(" · ");
  return html`
    ${heading(name, robustness && evidence && answer(robustness, evidence), html`${facts} ${freshness(api.summary(workspace, "robustness"))}`)}
    ${population.status === "excluded" ? state("Left out of the models", html`<p>${population.reason}</p>`) : nothing}
    ${warningList(
      links.warnings.filter((warning) => involved.includes(warning.stock)),
      workspace,
    )}
    <div class="columns">${values}</div>
    ${production ? productionFigure(production, stock) : nothing}
    ${
      robustness && evidence
        ? html`<h2 class="section">How far to trust it</h2>
          ${intervalFigure(robustness, evidence)}
          <div class="columns">
            ${lagFigure(robustness, stock)} ${peelFigure(robustness, stock)}
            ${power ? powerFigure(power, stock) : nothing} ${history}
          </div>
          ${benefit ? gainFigure(benefit, stock) : nothing}`
        : nothing
    }
    <h2 class="section">What it rests on</h2>
    ${flags.length > 0 ? auditTable(links, flags) : nothing}
    ${uploads}`;
}
