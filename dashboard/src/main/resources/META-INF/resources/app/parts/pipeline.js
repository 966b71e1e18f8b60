import { html } from "../core/html.js";
import { progressBar } from "./labels.js";
import { summariesOf } from "./papers.js";

/** @type {[label: string, kinds: Api.Kind[]][]} */
const STAGES = [
  ["Linking", ["links"]],
  ["Fitting", ["production", "robustness", "pairs", "recruitment", "decline", "recovery-cases"]],
  ["Simulating", ["power", "benefit", "prey-availability", "community", "recovery"]],
];

const tick = html`<span class="green" aria-hidden="true">✓</span>`;

/**
 * How far the newest revision has come through the services.
 * @param {View.Workspace} workspace
 */
export function pipeline({ summaries, revision }) {
  const stages = STAGES.map(([label, kinds]) => {
    const members = summariesOf(summaries, kinds);
    const waiting = members.filter((member) => member.revision < revision);
    const finished = members.length - waiting.length;
    const underWay = waiting.reduce((sum, member) => sum + (member.progress ?? 0), 0);
    const bar = progressBar((finished + underWay) / members.length, `Progress of ${label.toLowerCase()}`);
    return html`<li>${waiting.length > 0 ? bar : tick} ${label} <span class="about">${finished} of ${members.length}</span></li>`;
  });
  return html`<ol class="pipeline" aria-label="Progress of the newest revision">
    <li>${tick} Revision ${revision} received</li>
    ${stages}
  </ol>`;
}
