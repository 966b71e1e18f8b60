import * as api from "../../core/api.js";
import { html, nothing } from "../../core/html.js";
import { describedFigure, describedListing } from "../../described/exhibits.js";
import { explain } from "../../parts/labels.js";
import { NO_MATCH, predatorsPage } from "./section.js";

/**
 * @param {View.Workspace} workspace
 * @param {(stock: string) => boolean} admits
 */
async function colonies(workspace, admits) {
  const result = await api.result(workspace, "breeding");
  const keep = (/** @type {View.Row} */ row) => admits(String(row.stock));
  if (!result?.tables.colonies.some(keep)) return null;
  const below = explain(workspace, "breeding-success", "scarce");
  return html`${await describedFigure(result, "colonies", { keep, below })} ${describedListing(result, "colonies", { keep })}`;
}

export const page = predatorsPage("links", async (_, admits, workspace) => {
  const [result, breeding] = await Promise.all([api.result(workspace, "dependence"), colonies(workspace, admits)]);
  const options = { keep: (/** @type {View.Row} */ row) => admits(String(row.stock)), state: "predators" };
  if (!result?.tables.verdicts.some(options.keep)) {
    const why = result
      ? NO_MATCH
      : (api.summary(workspace, "dependence")?.reason ?? "The verdicts are being computed.");
    return breeding ?? html`<p class="card blank">${why}</p>`;
  }
  return html`${await describedFigure(result, "verdicts", { ...options, below: explain(workspace, "points", "abundant", "interval") })}
    ${describedListing(result, "verdicts", options)} ${breeding ?? nothing}`;
});
