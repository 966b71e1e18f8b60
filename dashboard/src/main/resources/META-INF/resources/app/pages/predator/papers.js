// One predator under the model of Free et al. (2021), beside the product's verdict.
import * as api from "../../core/api.js";
import { html, nothing } from "../../core/html.js";
import { href } from "../../core/route.js";
import { heading } from "../../parts/heading.js";
import { predatorHref } from "../../parts/labels.js";
import { inEverydayTerms, withInterval } from "../../parts/theta.js";
import { driver, verdict, verdictLabel } from "../../parts/verdicts.js";
import { productionFigure } from "./curve.js";
import { gainFigure, intervalFigure, lagFigure, peelFigure, powerFigure } from "./trust.js";

const WHY =
  "That model takes each year's error as independent, and so gives a direction to about one predator in four even with another ocean's prey.";

/**
 * Where the paper's method agrees with the verdict, or disagrees and why.
 * @param {View.Workspace} workspace
 * @param {Tables.Verdict} judged
 */
export async function onThePapers(workspace, { stock, verdict: own }) {
  const robustness = await api.result(workspace, "robustness");
  const row = robustness?.tables.evidence.find((each) => each.stock === stock);
  if (!robustness || !row) return nothing;
  const remark =
    row.verdict === own
      ? "agrees."
      : `says “${verdict(row.verdict, robustness).name}”. ${WHY} Go by the verdict above.`;
  return html`<p class="about" data-papers>
    The model of Free et al. (2021) ${remark}
    <a href=${href(workspace, ["predator", stock], { view: "papers" })}>See it under that model</a>
  </p>`;
}

/**
 * @param {View.Workspace} workspace
 * @param {string} stock
 */
export async function papersView(workspace, stock) {
  const [production, robustness, power, benefit] = await Promise.all([
    api.result(workspace, "production"),
    api.result(workspace, "robustness"),
    api.result(workspace, "power"),
    api.result(workspace, "benefit"),
  ]);
  const row = robustness?.tables.evidence.find((each) => each.stock === stock);
  const back = html`<a href=${predatorHref(workspace, stock)}>Back to the verdict to go by</a>`;
  if (!robustness || !row)
    return heading(workspace.stocks.name(stock), html`The paper's model has no fit of it. ${back}`);
  const isClear = row.verdict === "positive" || row.verdict === "negative";
  const lead = html`<strong>${verdictLabel(verdict(row.verdict, robustness))}.</strong> ${isClear ? inEverydayTerms(row, driver(robustness)) : nothing}
    The effect θ, by which prey multiplies production on a log scale, is ${withInterval(row)}. ${WHY} ${back}`;
  return html`
    ${heading(workspace.stocks.name(stock), lead, "Under the paper's model")}
    ${production ? productionFigure(production, stock) : nothing}
    ${intervalFigure(robustness, row)}
    <div class="columns">${lagFigure(robustness, stock)} ${peelFigure(robustness, stock)} ${power ? powerFigure(power, stock) : nothing}</div>
    ${benefit ? gainFigure(benefit, stock) : nothing}`;
}
