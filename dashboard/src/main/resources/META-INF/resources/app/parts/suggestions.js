import { Action } from "../core/action.js";
import * as api from "../core/api.js";
import { toCsv } from "../core/csv.js";
import { count, percent } from "../core/format.js";
import { html, nothing } from "../core/html.js";
import { refusal } from "./states.js";

export const ROLES = new Map([
  ["primary", "Main prey"],
  ["secondary", "Other prey"],
]);

const accepting = new Action();

/**
 * Stores these as all the links of their predators.
 * @param {{dataset: string}} target
 * @param {Api.Link[]} links
 * @param {string} name what the log calls them
 */
export function uploadLinks(target, links, name) {
  const rows = links.map(({ predator, prey, role }) => ({ predator, prey, role }));
  return api.upload(target, [new File([toCsv(rows)], name)], {});
}

/**
 * The links that the built-in diets suggest, to accept all or some of.
 * @param {View.Workspace} workspace
 * @param {Api.Suggestion[]} rows
 */
export function suggestionsCard(workspace, rows) {
  if (rows.length === 0) return nothing;
  const { stocks } = workspace;
  /** @param {SubmitEvent} event */
  function accept(event) {
    event.preventDefault();
    const chosen = new FormData(/** @type {HTMLFormElement} */ (event.currentTarget))
      .getAll("link")
      .flatMap((index) => rows[Number(index)] ?? []);
    if (chosen.length > 0) accepting.run(() => uploadLinks(workspace, chosen, "suggested-links.csv"));
  }
  const lines = rows.map(
    ({ predator, prey, role, diet_share, years, source, obstacle }, index) => html`<tr>
      <td class="long"><label><input type="checkbox" name="link" value=${index} ?checked=${!obstacle}> ${stocks.name(predator)}</label></td>
      <td class=${obstacle ? "long" : ""}>${stocks.name(prey)}${obstacle ? html`<p class="about">${obstacle}</p>` : nothing}</td><td>${ROLES.get(role)}</td>
      <td class="end">${percent(diet_share)}</td><td class="end">${years}</td><td class="long">${source}</td>
    </tr>`,
  );
  return html`<form class="card" data-table="suggestions" @submit=${accept}>
    <h2>${count(rows.length, "suggested link")}</h2>
    <p class="about">
      From published diets, for the predators that have no link yet. A share is that of the prey's species, which its stocks have
      together. Species and regions are model-labelled, and no ecologist has checked them. Another diet can reverse a finding.
    </p>
    <div class="scroll" role="group" aria-label="Suggested links" tabindex="0">
      <table>
        <thead><tr><th>Predator</th><th>Prey</th><th>Role</th><th class="end">Share of diet</th><th class="end">Shared years</th><th>Source</th></tr></thead>
        <tbody>${lines}</tbody>
      </table>
    </div>
    ${refusal(accepting.problem)}
    <div class="row"><button class="primary" aria-disabled=${accepting.busy}>Accept the ticked links</button></div>
  </form>`;
}
