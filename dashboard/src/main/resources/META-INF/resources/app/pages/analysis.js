import * as api from "../core/api.js";
import { html, nothing } from "../core/html.js";
import { href } from "../core/route.js";
import { exhibits } from "../described/exhibits.js";
import { howToRead, provenance } from "../parts/finding.js";
import { heading } from "../parts/heading.js";
import { freshness, headlineOf } from "../parts/labels.js";
import { unfinished } from "../parts/states.js";
import { warningList } from "../parts/warnings.js";

/** @type {View.Page} */
export async function page(workspace, name) {
  const described = workspace.kinds.find(({ kind }) => kind === name);
  if (!described) return heading("There is no such analysis", "Choose one from the menu.");
  const { kind, title, question, guide } = described;
  const summary = api.summary(workspace, kind);
  const result = await api.result(workspace, kind);
  const top = heading(question, result && headlineOf(result), html`${title} ${freshness(summary)}`);
  if (!result) return html`${top} ${unfinished(workspace, summary)}`;
  return html`
    ${top}
    ${
      result.illustration
        ? html`<p class="notice warn"><strong>An illustration.</strong> This is the paper's own scenario. It uses none of this dataset, and says nothing of its stocks.</p>`
        : nothing
    }
    ${warningList(result.warnings, workspace)}
    ${await exhibits(result)}
    ${howToRead(guide, result.notes)}
    ${provenance(result)}
    <div class="row">
      <a class="button" href=${href(workspace, ["reanalyse"], { kind })}>Reanalyse with other settings</a>
      <a class="button" href=${href(workspace, ["changes", "log"], { kind })}>How this finding changed</a>
    </div>`;
}
