import { html } from "../core/html.js";
import { progressBar } from "./labels.js";

const STAGES = { linking: "Linking", fitting: "Fitting", simulation: "Simulating" };

const tick = html`<span class="green" aria-hidden="true">✓</span>`;

/**
 * How far the newest revision has come through the services.
 * @param {View.Workspace} workspace
 */
export function pipeline({ kinds, summaries, revision }) {
  const stages = Object.entries(STAGES).map(([stage, label]) => {
    const members = summaries.filter((each) => kinds.find(({ kind }) => kind === each.kind)?.stage === stage);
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
