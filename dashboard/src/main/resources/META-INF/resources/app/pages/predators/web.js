import { html } from "../../core/html.js";
import { describedFigure, describedListing } from "../../described/exhibits.js";
import { predatorsPage } from "./section.js";

export const page = predatorsPage("links", async (result, admits) => {
  const keep = (/** @type {View.Row} */ row) => admits(String(row.predator));
  return html`${await describedFigure(result, "web", { keep })} ${describedListing(result, "audit", { keep })}`;
});
