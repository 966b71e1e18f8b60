import { Action, submitted } from "../../core/action.js";
import * as api from "../../core/api.js";
import { html, keyed } from "../../core/html.js";
import { choice, toolbar } from "../../parts/controls.js";
import { changeSettings } from "../../parts/settings.js";
import { refusal } from "../../parts/states.js";
import { field } from "../reanalyse/fields.js";
import { changedValues, toText } from "../reanalyse/values.js";
import { dataHeading } from "./section.js";

const changing = new Action();

/**
 * @param {View.Workspace} workspace
 * @param {Api.Settings} stored
 */
function storedCard(workspace, stored) {
  const kinds = new Set(workspace.kinds.map(({ kind }) => String(kind)));
  const rows = Object.entries(stored).flatMap(([name, value]) =>
    kinds.has(name)
      ? Object.entries(value ?? {}).map(([inner, own]) => ({ kind: name, name: inner, value: own }))
      : [{ kind: "", name, value }],
  );
  const items = rows.map(({ kind, name, value }) => {
    const label = kind ? `${kind}.${name}` : name;
    return html`<li class="row spread">
      <span><code>${label}</code> is <code>${JSON.stringify(value)}</code></span>
      <button aria-label="Use the default of ${label}" @click=${() => changing.run(() => changeSettings(workspace, kind, { [name]: null }))}>Use the default</button>
    </li>`;
  });
  return html`<section class="card">
    <h2>What this dataset sets</h2>
    ${items.length > 0 ? html`<ul class="entries">${items}</ul>` : html`<p>Nothing: every setting has its default.</p>`}
  </section>`;
}

/** @type {View.Page} */
export async function page(workspace) {
  const { kinds } = workspace;
  const scope = choice("kind", "Settings of", ["", ...kinds.map(({ kind }) => kind)], {
    show: (name) => kinds.find(({ kind }) => kind === name)?.title ?? "Every analysis",
  });
  const name = scope.value ?? "";
  // The settings that all share are those of linking.
  const described = kinds.find(({ kind }) => kind === (name || "links"));
  const [stored, latest] = await Promise.all([
    api.settings(workspace),
    described && name ? api.finding(workspace, described.kind) : null,
  ]);
  const current = name ? { ...latest?.settings, .../** @type {Api.Settings} */ (stored[name]) } : stored;
  const fields = (described?.settings ?? []).map((setting) => ({
    setting,
    text: toText(setting, setting.name in current ? current[setting.name] : setting.default),
  }));
  const submit = submitted((form) => changing.run(() => changeSettings(workspace, name, changedValues(fields, form))));
  return html`
    ${dataHeading(workspace)}
    ${storedCard(workspace, stored)}
    <section class="card stack">
      ${toolbar(scope)}
      ${keyed(
        JSON.stringify([name, current]),
        html`<form class="stack" @submit=${submit}>
          <div class="fields">${fields.map(({ setting, text }) => field(setting, text, false))}</div>
          ${refusal(changing.problem)}
          <div class="row"><button class="primary">See what would change</button><button type="reset">Reset</button></div>
        </form>`,
      )}
    </section>`;
}
