import { count } from "../../core/format.js";
import { html } from "../../core/html.js";
import { heading, tabs } from "../../parts/heading.js";

/** @param {View.Workspace} workspace */
export const dataHeading = (workspace) => html`
  ${heading("Data", undefined, `Revision ${workspace.revision} · ${count(workspace.series, "series", "series")} · ${count(workspace.rows, "value")}`)}
  ${tabs(workspace, [
    ["data", "Upload"],
    ["data/sources", "Sources"],
    ["data/links", "Links"],
    ["data/settings", "Settings"],
    ["data/series", "Series"],
    ["data/revisions", "Revisions"],
    ["data/warnings", "Warnings"],
    ["data/dataset", "Title and deletion"],
  ])}`;
