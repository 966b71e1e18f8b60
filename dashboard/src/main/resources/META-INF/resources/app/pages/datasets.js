import { count, time } from "../core/format.js";
import { html } from "../core/html.js";
import { href } from "../core/route.js";
import { heading } from "../parts/heading.js";
import { syntheticLabel } from "../parts/labels.js";
import { followForm } from "./data/follow.js";

/** @param {SubmitEvent} event */
function start(event) {
  event.preventDefault();
  const name = new FormData(/** @type {HTMLFormElement} */ (event.currentTarget)).get("name");
  location.assign(href({ dataset: String(name) }, ["data"]));
}

/** @param {Api.Dataset} each */
const card = (each) => html`<a class="card tile" href=${href(each)}>
  <h2>${each.title ?? each.dataset} ${syntheticLabel(each)}</h2>
  <span>${count(each.stocks, "stock")}, ${count(each.series, "series", "series")}</span>
  <span class="about">Revision ${each.revision}, ${time(each.updated_at)}</span>
</a>`;

/** @param {Api.Dataset[]} datasets */
export const page = (datasets) => html`
  ${heading(
    "Datasets",
    datasets.length > 0
      ? "A dataset holds the stocks of one study or region, with every revision of their data."
      : "There is no dataset yet. Follow an agency, or start from files of your own.",
  )}
  <div class="cards">${datasets.map(card)}</div>
  ${followForm({ others: datasets })}
  <form class="card" @submit=${start}>
    <h2>Start from your own files</h2>
    <p class="about">Its name may hold lower-case letters, digits and hyphens. It exists from its first upload.</p>
    <div class="toolbar">
      <label class="field">Name <input name="name" required pattern="[a-z0-9][a-z0-9\\-]{0,62}" placeholder="north-sea"></label>
      <button class="primary">Choose files</button>
    </div>
  </form>`;
