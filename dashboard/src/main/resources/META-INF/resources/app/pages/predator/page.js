import * as api from "../../core/api.js";

import { html, nothing } from "../../core/html.js";
import { href } from "../../core/route.js";
import { describedListing } from "../../described/exhibits.js";
import { heading } from "../../parts/heading.js";
import { freshness } from "../../parts/labels.js";
import { state, unfinished } from "../../parts/states.js";
import { inEverydayTerms, withInterval } from "../../parts/theta.js";
import { driver, verdict, verdictLabel } from "../../parts/verdicts.js";
import { warningList } from "../../parts/warnings.js";
import { answer, answerFigures, historyFigure } from "./answer.js";
import { productionFigure } from "./curve.js";
import { uploadsCard, valueFigures } from "./inputs.js";
import { gainFigure, intervalFigure, lagFigure, peelFigure, powerFigure } from "./trust.js";

/**
 * @param {View.Result<"robustness">} result
 * @param {Tables.Evidence} row
 */
function underThePapersModel(result, row) {
  const shown = verdict(row.verdict, result);
  const isClear = row.verdict === "positive" || row.verdict === "negative";
  return html`<strong>${verdictLabel(shown)}.</strong> ${isClear ? inEverydayTerms(row, driver(result)) : nothing}
    The effect θ is ${withInterval(row)}.
    This model often finds an effect of unrelated prey, so where the two differ, the verdict at the top is the one to go by.`;
}

/** @type {View.Page} */
export async function page(workspace, id) {
  const [dependence, links, production, robustness, power, benefit] = await Promise.all([
    api.result(workspace, "dependence"),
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
  const judged = dependence?.tables.verdicts.find((row) => row.stock === stock);
  const flags = links.tables.audit.filter((flag) => flag.predator === stock);
  const [values, uploads, estimates, history] = await Promise.all([
    valueFigures(workspace, stock, own),
    uploadsCard(workspace, involved),
    dependence && judged ? answerFigures(dependence, stock) : nothing,
    dependence && judged ? historyFigure(dependence, stock) : nothing,
  ]);
  const facts = [stock, species, region].filter(Boolean).join(" · ");
  return html`
    ${heading(name, dependence && judged && answer(dependence, judged), html`${facts} ${freshness(api.summary(workspace, "dependence"))}`)}
    ${population.status === "excluded" ? state("Left out of the models", html`<p>${population.reason}</p>`) : nothing}
    ${warningList(
      links.warnings.filter((warning) => involved.includes(warning.stock)),
      workspace,
    )}
    ${estimates}
    <div class="columns">${values}</div>
    ${history}
    ${
      robustness && evidence
        ? html`<h2 class="section">Under the paper's model</h2>
          <p>${underThePapersModel(robustness, evidence)}</p>
          ${production ? productionFigure(production, stock) : nothing}
          ${intervalFigure(robustness, evidence)}
          <div class="columns">
            ${lagFigure(robustness, stock)} ${peelFigure(robustness, stock)}
            ${power ? powerFigure(power, stock) : nothing}
          </div>
          ${benefit ? gainFigure(benefit, stock) : nothing}`
        : nothing
    }
    <h2 class="section">What it rests on</h2>
    ${flags.length > 0 ? describedListing(links, "audit", { keep: (flag) => flag.predator === stock }) : nothing}
    ${uploads}`;
}
