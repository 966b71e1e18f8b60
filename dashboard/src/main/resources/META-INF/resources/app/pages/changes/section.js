import { html } from "../../core/html.js";
import { heading, tabs } from "../../parts/heading.js";

/** @param {View.Workspace} workspace */
export const changesHeading = (workspace) => html`
  ${heading("What changed, and why")}
  ${tabs(workspace, [
    ["changes", "Stocks and verdicts"],
    ["changes/log", "Every analysis, by revision"],
  ])}`;
