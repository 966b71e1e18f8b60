import { html } from "../../core/html.js";
import { describedFigure, describedListing } from "../../described/exhibits.js";
import { NO_MATCH, predatorsPage } from "./section.js";

export const page = predatorsPage("dependence", async (result, admits) => {
  const options = { keep: (/** @type {View.Row} */ row) => admits(String(row.stock)), state: "predators" };
  if (!result.tables.verdicts.some(options.keep)) return html`<p class="card blank">${NO_MATCH}</p>`;
  return html`${await describedFigure(result, "verdicts", options)} ${describedListing(result, "verdicts", options)}`;
});
