import * as api from "../../core/api.js";
import { html } from "../../core/html.js";
import { href } from "../../core/route.js";
import { search, toolbar } from "../../parts/controls.js";
import { heading } from "../../parts/heading.js";
import { explain } from "../../parts/labels.js";
import { preyStates, stateColumns } from "../../parts/prey-state.js";
import { table } from "../../parts/table.js";

/** @type {View.Page} */
export async function page(workspace) {
  const { prey } = await api.answer(workspace);
  if (prey.length === 0) {
    return heading(
      "Prey",
      html`No stock is linked as a prey yet. <a href=${href(workspace, ["data", "links"])}>Link predators to prey.</a>`,
    );
  }
  const text = search("Search");
  return html`
    ${heading("Prey", "How each stands, and what other fishing would change. Open one to compare harvest rules.")}
    ${toolbar(text)}
    ${table(workspace, {
      id: "prey",
      title: "Every prey",
      rows: await preyStates(
        workspace,
        prey.filter(({ stock }) => workspace.stocks.matches(stock, text.value)),
      ),
      columns: stateColumns(workspace),
      pageSize: 25,
      below: explain(workspace, "scarce", "blim", "harvest-rule"),
      empty: "No prey matches the search.",
    })}`;
}
