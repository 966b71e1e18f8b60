import * as api from "../core/api.js";
import { ask } from "../core/dialog.js";
import { html } from "../core/html.js";
import { mergePatch } from "../core/patch.js";
import { describeSetting } from "./changes.js";

/**
 * Shows what a change of settings would do, and makes it if the user agrees.
 * @param {View.Workspace} workspace
 * @param {string} kind empty for the settings that all analyses share
 * @param {Api.Settings} values null returns one to its default
 * @returns {Promise<boolean>} whether it was made
 */
export async function changeSettings(workspace, kind, values) {
  const stored = await api.settings(workspace);
  const section = /** @type {Api.Settings} */ ((kind ? stored[kind] : stored) ?? {});
  const within = mergePatch(section, { ...section, ...values });
  const patch = kind ? { [kind]: within } : within;
  const { settings_changed } = await api.patchSettings(workspace, patch, true);
  const agreed = await ask({
    title: settings_changed.length > 0 ? "Change these settings?" : "Nothing would change",
    action: settings_changed.length > 0 ? "Change them" : "Close",
    body: html`<ul>${settings_changed.map((change) => html`<li>${describeSetting(change)}</li>`)}</ul>
      <p>A change makes a new revision, and the findings are computed again. Every other setting stays.</p>`,
  });
  if (!agreed || settings_changed.length === 0) return false;
  await api.patchSettings(workspace, patch);
  return true;
}
