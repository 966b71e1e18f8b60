import { number } from "../core/format.js";
import { html } from "../core/html.js";
import { href } from "../core/route.js";
import { VERDICTS, verdict, verdictLabel } from "./verdicts.js";

/**
 * How many predators have each verdict. Each count leads to those predators.
 * @param {View.Result<"robustness">} result
 */
export function tally(result) {
  const { evidence } = result.tables;
  const tiles = [...VERDICTS.keys()].map((name) => {
    const shown = verdict(name, result);
    const amount = evidence.filter((row) => row.verdict === name).length;
    return html`<a class="card tile" data-verdict=${name} href=${href(result, ["predators"], { verdict: name })}>
      ${verdictLabel(shown)}
      <span><strong>${number(amount)}</strong> of ${number(evidence.length)}</span>
      <meter class=${shown.colour} aria-hidden="true" max=${evidence.length} value=${amount}></meter>
      <span class="about">${shown.meaning}</span>
    </a>`;
  });
  return html`<div class="tiles">${tiles}</div>`;
}
