// Says which column is what, on the first rows of a table.
import { submitted } from "../../core/action.js";
import { html, keyed } from "../../core/html.js";
import { words } from "../../core/words.js";
import { toMap, toTargets } from "./map.js";

const TARGETS = new Map([
  ["", "Not read"],
  ["stock", "Stock or colony"],
  ["year", "Year or date"],
  ...[
    "abundance",
    "breeding_success",
    "biomass",
    "ssb",
    "index",
    "catch",
    "recruitment",
    "fishing_mortality",
    "exploitation_rate",
    "sst",
    "unit",
    "species",
    "region",
    "predator",
    "prey",
  ].map((target) => /** @type {[string, string]} */ ([target, words(target)])),
]);

const COMBINE = new Map([
  ["", "Refuse them"],
  ["sum", "Add them up"],
  ["mean", "Take their mean"],
]);

/**
 * @param {Map<string, string>} labels
 * @param {string} chosen
 */
const options = (labels, chosen) =>
  [...new Map([...labels, [chosen, labels.get(chosen) ?? words(chosen)]])].map(
    ([value, label]) => html`<option value=${value} ?selected=${value === chosen}>${label}</option>`,
  );

/**
 * @param {import("./draft.js").Draft} draft
 * @param {Api.Preview} preview
 * @param {boolean} open
 */
export function columnsCard(draft, { file, headings, rows, map }, open) {
  const targets = toTargets(draft.options.map || map || "", headings);
  const submit = submitted((fields) =>
    draft.setOptions({
      map: toMap(fields.getAll("target").map(String), headings),
      combine: String(fields.get("combine")),
    }),
  );
  const cells = headings.map(
    (heading, i) =>
      html`<th><label class="field">${heading || `Column ${i + 1}`}<select name="target">${options(TARGETS, targets[i] ?? "")}</select></label></th>`,
  );
  return html`<details class="card stack" ?open=${open}>
    <summary>Say which column of ${file} is what</summary>
    ${keyed(
      JSON.stringify([file, headings, targets]),
      html`<form class="stack" @submit=${submit}>
        <div class="scroll" role="group" aria-label="First rows of ${file}" tabindex="0">
          <table><thead><tr>${cells}</tr></thead><tbody>${rows.map((row) => html`<tr>${row.map((cell) => html`<td>${cell}</td>`)}</tr>`)}</tbody></table>
        </div>
        <div class="toolbar">
          <label class="field">Several rows of one stock and year <select name="combine">${options(COMBINE, draft.options.combine ?? "")}</select></label>
          <button class=${open ? "primary" : ""}>Read it this way</button>
        </div>
      </form>`,
    )}
  </details>`;
}
