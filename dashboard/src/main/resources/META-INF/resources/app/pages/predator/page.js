import * as api from "../../core/api.js";
import { html, nothing } from "../../core/html.js";
import { href, param } from "../../core/route.js";
import { describedFigure, describedListing } from "../../described/exhibits.js";
import { heading } from "../../parts/heading.js";
import { explain, freshness } from "../../parts/labels.js";
import { unfinished } from "../../parts/states.js";
import { verdict, verdictLabel } from "../../parts/verdicts.js";
import { historyFigure } from "./history.js";
import { uploadsCard, valueFigures } from "./inputs.js";
import { onThePapers, papersView } from "./papers.js";

const MOST_DOUBTS = 3;

/**
 * @param {View.Workspace} workspace
 * @param {string[]} doubts
 */
function doubtsNotice(workspace, doubts) {
  if (doubts.length === 0) return nothing;
  return html`<div class="notice warn" data-doubts>
    <strong>Before you rely on this</strong>
    <ul>${doubts.slice(0, MOST_DOUBTS).map((doubt) => html`<li>${doubt}</li>`)}</ul>
    <span class="row">
      <a href=${href(workspace, ["data", "links"])}>Edit the links</a>
      <a href=${href(workspace, ["data", "warnings"])}>${doubts.length > MOST_DOUBTS ? `See ${doubts.length - MOST_DOUBTS} more` : "See the data warnings"}</a>
    </span>
  </div>`;
}

/**
 * @param {View.Workspace} workspace
 * @param {View.Result<"dependence">} result
 * @param {string} stock
 */
function growthFigures(workspace, result, stock) {
  const keep = (/** @type {View.Row} */ row) => row.stock === stock;
  const below = explain(workspace, "points", "abundant", "interval", "correlation");
  return Promise.all([
    describedFigure(result, "verdicts", { keep, title: "The estimate and its interval", below }),
    result.tables.prey.filter(keep).length > 1
      ? describedFigure(result, "prey", { keep, state: "each-prey", below: explain(workspace, "main-prey") })
      : nothing,
  ]);
}

/** @type {View.Page} */
export async function page(workspace, id) {
  const { stock, species, region } = workspace.stocks.get(id);
  if (param("view") === "papers") return papersView(workspace, stock);
  const [answer, dependence, breeding, links] = await Promise.all([
    api.answer(workspace),
    api.result(workspace, "dependence"),
    api.result(workspace, "breeding"),
    api.result(workspace, "links"),
  ]);
  const name = workspace.stocks.name(stock);
  if (!links) return html`${heading(name)} ${unfinished(workspace, api.summary(workspace, "links"))}`;
  const said = answer.predators.find((each) => each.stock === stock);
  if (!said) {
    return heading(
      name,
      html`This is not a predator in this dataset. See <a href=${href(workspace, ["predators"])}>those that are</a>, or <a href=${href(workspace, ["data", "links"])}>link it to a prey</a>.`,
    );
  }

  const own = links.tables.links.filter((link) => link.predator === stock);
  const judged = dependence?.tables.verdicts.find((row) => row.stock === stock);
  const colony = breeding?.tables.colonies.find((row) => row.stock === stock && row.status === "ok");
  const [values, uploads, growth, history, papers, success] = await Promise.all([
    valueFigures(workspace, stock, own),
    uploadsCard(workspace, [stock, ...own.map((link) => link.prey)]),
    dependence && judged ? growthFigures(workspace, dependence, stock) : nothing,
    dependence && judged ? historyFigure(dependence, stock) : nothing,
    judged ? onThePapers(workspace, judged) : nothing,
    breeding && colony
      ? describedFigure(breeding, "success", {
          keep: (row) => row.stock === stock,
          below: explain(workspace, "breeding-success", "scarce"),
        })
      : nothing,
  ]);
  const shown =
    dependence && judged
      ? verdict(judged.verdict, dependence)
      : breeding && colony
        ? verdict(colony.verdict ?? "", breeding)
        : null;
  const lead = html`${shown ? html`<strong>${verdictLabel(shown)}.</strong>` : nothing} ${said.growth} ${said.breeding}`;
  const facts = [stock === name ? "" : stock, species, region].filter(Boolean).join(" · ");
  return html`
    ${heading(name, lead, html`${facts} ${freshness(api.summary(workspace, "dependence"))}`)}
    ${doubtsNotice(workspace, said.doubts)}
    ${said.remarks.map((remark) => html`<p>${remark}</p>`)}
    ${papers} ${growth} ${success}
    <div class="columns">${values}</div>
    ${history}
    <h2 class="section">What it rests on</h2>
    ${links.tables.audit.some((flag) => flag.predator === stock) ? describedListing(links, "audit", { keep: (flag) => flag.predator === stock }) : nothing}
    ${uploads}`;
}
