import { Action, submitted } from "../../core/action.js";
import * as api from "../../core/api.js";
import { html, nothing } from "../../core/html.js";
import { Problem } from "../../core/http.js";
import { distinct, sortedBy } from "../../core/lists.js";
import { href } from "../../core/route.js";
import { PREY_SIZE } from "../../core/sizes.js";
import { search, toolbar } from "../../parts/controls.js";
import { explain, predatorLink, preyLink } from "../../parts/labels.js";
import { refusal } from "../../parts/states.js";
import { ROLES, suggestionsCard, uploadLinks } from "../../parts/suggestions.js";
import { table } from "../../parts/table.js";
import { dataHeading } from "./section.js";

/** No stock's id is empty, so this one can stand for several. */
const UNLINKED_COLONIES = " ";

const editing = new Action();

/**
 * An upload replaces all of a predator's links, so it repeats those that stay.
 * @param {View.Workspace} workspace
 * @param {Api.Link[]} links
 * @param {Api.Link} unwanted
 */
function remove(workspace, links, { predator, prey }) {
  const kept = links.filter((link) => link.predator === predator && link.prey !== prey);
  return kept.length > 0 ? uploadLinks(workspace, kept, "edited-links.csv") : api.unlink(workspace, predator);
}

/**
 * @param {View.Workspace} workspace
 * @param {Api.Link[]} links
 * @param {Api.InventoryRow[]} inventory
 */
function addForm(workspace, links, inventory) {
  const { stocks } = workspace;
  /** @param {string[]} metrics */
  const having = (metrics) =>
    sortedBy(distinct(inventory.filter((row) => metrics.includes(row.metric)).map((row) => row.stock)), (id) =>
      stocks.name(id),
    );
  const colonies = having(["breeding_success"]).filter((id) => !links.some((link) => link.predator === id));
  const submit = submitted((fields) =>
    editing.run(async () => {
      const [chosen, prey, role] = ["predator", "prey", "role"].map((name) => String(fields.get(name)));
      const predators = chosen === UNLINKED_COLONIES ? colonies : [chosen ?? ""];
      if (!prey || !role || predators.includes(prey)) throw new Problem("A stock cannot be its own prey.");
      const kept = links.filter((link) => predators.includes(link.predator) && link.prey !== prey);
      await uploadLinks(
        workspace,
        [...kept, ...predators.map((predator) => ({ predator, prey, role }))],
        "edited-links.csv",
      );
    }),
  );
  const options = (/** @type {string[]} */ ids) =>
    ids.map((id) => html`<option value=${id}>${stocks.name(id)}</option>`);
  const first =
    colonies.length > 0
      ? html`<option value=${UNLINKED_COLONIES}>Every colony without a link (${colonies.length})</option>`
      : html`<option value="">Choose…</option>`;
  return html`<form class="card" @submit=${submit}>
    <h2>Link a predator to a prey</h2>
    <div class="toolbar">
      <label class="field">Predator <select name="predator" required>${first}${options(having([...PREY_SIZE, "breeding_success"]))}</select></label>
      <label class="field">Prey <select name="prey" required><option value="">Choose…</option>${options(having(PREY_SIZE))}</select></label>
      <label class="field">As <select name="role">${[...ROLES].map(([role, words]) => html`<option value=${role}>${words}</option>`)}</select></label>
      <button class="primary" aria-disabled=${editing.busy}>Add the link</button>
    </div>
    ${refusal(editing.problem)}
    ${explain(workspace, "main-prey")}
  </form>`;
}

/** @type {View.Page} */
export async function page(workspace) {
  const [{ rows: curated }, { rows: suggested }, { rows: inventory }, found] = await Promise.all([
    api.curatedLinks(workspace),
    api.suggestions(workspace),
    api.inventory(workspace),
    api.result(workspace, "links"),
  ]);
  const derived = (found?.tables.links ?? []).filter(
    (link) => link.origin === "derived" && !curated.some(({ predator }) => predator === link.predator),
  );
  const links = [
    ...curated.map((link) => ({ ...link, origin: "Chosen" })),
    ...derived.map(({ predator, prey, role }) => ({ predator, prey, role, origin: "Derived from its diet" })),
  ];
  const text = search("Search the links");
  const { stocks } = workspace;
  /** @param {(typeof links)[number]} link */
  const removal = (link) =>
    link.origin === "Chosen" || links.filter(({ predator }) => predator === link.predator).length > 1
      ? html`<button class="quiet" aria-label="Remove the link of ${stocks.name(link.predator)} to ${stocks.name(link.prey)}"
          @click=${() => editing.run(() => remove(workspace, links, link))}>Remove</button>`
      : nothing;
  return html`
    ${dataHeading(workspace)}
    ${suggestionsCard(workspace, suggested)}
    ${addForm(workspace, links, inventory)}
    ${toolbar(text)}
    ${table(workspace, {
      id: "links",
      title: "The links",
      about:
        "Editing a predator's derived links makes them all chosen ones. One that loses its last chosen link has its links derived again, if the dataset holds its diet.",
      rows: links.filter((link) => stocks.matches(link.predator, text.value) || stocks.matches(link.prey, text.value)),
      columns: [
        {
          key: "predator",
          long: true,
          text: (link) => stocks.name(link.predator),
          show: (link) => predatorLink(workspace, link.predator),
        },
        {
          key: "prey",
          long: true,
          text: (link) => stocks.name(link.prey),
          show: (link) => preyLink(workspace, link.prey),
        },
        { key: "role", title: "As", show: (link) => ROLES.get(link.role) },
        { key: "origin", long: true, show: (link) => html`${link.origin} ${removal(link)}` },
      ],
      pageSize: 25,
      empty: links.length > 0 ? "No link matches the search." : "There is no link yet.",
    })}
    ${links.length > 0 ? html`<a class="more" href=${href(workspace)}>See the answer</a>` : nothing}`;
}
