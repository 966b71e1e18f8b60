import { number, points } from "../core/format.js";
import { html } from "../core/html.js";
import { href } from "../core/route.js";
import { driver, verdict, verdictLabel, verdictsOf } from "./verdicts.js";

/**
 * @param {string} code
 * @param {View.Result<"dependence">} result
 */
function meaning(code, result) {
  const small = `${points(Number(result.settings.smallest_change))} points of yearly growth`;
  return {
    positive: `Growth rose with ${driver(result)}, at 95% confidence.`,
    negative: `Growth fell as ${driver(result)} rose, at 95% confidence.`,
    small: `Any effect is within ${small}, at 95% confidence.`,
    inconclusive: "The data fit both no effect and one that matters.",
  }[code];
}

/**
 * How many predators have each verdict. Each count leads to those predators.
 * @param {View.Result<"dependence">} result
 */
export function tally(result) {
  const { verdicts } = result.tables;
  const tiles = verdictsOf(result).map((code) => {
    const shown = verdict(code, result);
    const amount = verdicts.filter((row) => row.verdict === code).length;
    return html`<a class="card tile" data-verdict=${code} href=${href(result, ["predators"], { verdict: code })}>
      ${verdictLabel(shown)}
      <span><strong>${number(amount)}</strong> of ${number(verdicts.length)}</span>
      <meter class=${shown.colour} aria-hidden="true" max=${verdicts.length} value=${amount}></meter>
      <span class="about">${meaning(code, result)}</span>
    </a>`;
  });
  return html`<div class="tiles">${tiles}</div>`;
}
