import * as api from "../../core/api.js";
import { few, time } from "../../core/format.js";
import { html, nothing } from "../../core/html.js";
import { changeItem, describeRevision, historyOf, isNews } from "../../parts/changes.js";
import { filter, toolbar } from "../../parts/controls.js";
import { logPage, logPager } from "../../parts/log.js";
import { changesHeading } from "./section.js";

/**
 * @param {View.Workspace} workspace
 * @param {Api.Revision} revision
 * @param {import("../../parts/changes.js").Entry[]} entries that revision's
 * @param {boolean} awaited whether some findings have yet to reach it
 */
function revisionCard(workspace, revision, entries, awaited) {
  const first = entries.filter(({ change }) => !change.previous_revision);
  const same = entries.filter((entry) => entry.change.previous_revision && !isNews(entry));
  /** @type {(lead: string, group: typeof entries) => unknown} */
  const mention = (lead, group) =>
    group.length > 0
      ? html`<p class="about">${lead}: ${few(
          group.map(({ of }) => of.title),
          12,
        )}.</p>`
      : nothing;
  const news = entries.filter(isNews).map((entry) => changeItem(workspace, entry));
  return html`<section class="card">
    <h2>Revision ${revision.revision}</h2>
    <p class="about">${describeRevision(revision)}, ${time(revision.recorded_at)}</p>
    ${news.length > 0 ? html`<ul class="entries">${news}</ul>` : nothing}
    ${mention("First findings", first)}
    ${mention("No conclusion changed", same)}
    ${awaited ? html`<p>Findings are still being computed.</p>` : nothing}
    ${entries.length === 0 && !awaited ? html`<p>A newer revision came before this one was analysed, and shows its effects.</p>` : nothing}
  </section>`;
}

/** @type {View.Page} */
export async function page(workspace) {
  const all = workspace.summaries;
  const titleOf = (/** @type {string} */ name) => all.find(({ kind }) => kind === name)?.title ?? name;
  const kind = filter(
    "kind",
    "Analysis",
    all.map((each) => each.kind),
    titleOf,
  );
  const chosen = all.filter((each) => kind.admits(each.kind));
  const [log, entries] = await Promise.all([
    api.revisions(workspace, logPage()),
    historyOf(workspace, chosen, logPage()),
  ]);
  const cards = log.items.map((revision) =>
    revisionCard(
      workspace,
      revision,
      entries.filter((entry) => entry.revision === revision.revision),
      chosen.some((each) => each.revision < revision.revision),
    ),
  );
  return html`
    ${changesHeading(workspace)}
    ${toolbar(kind)}
    ${cards}
    ${logPager(log)}`;
}
