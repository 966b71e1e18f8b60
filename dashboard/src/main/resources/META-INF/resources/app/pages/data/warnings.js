import * as api from "../../core/api.js";
import { html } from "../../core/html.js";
import { words } from "../../core/words.js";
import { filter, search, toolbar } from "../../parts/controls.js";
import { logPage, logPager } from "../../parts/log.js";
import { table } from "../../parts/table.js";
import { seriesLink } from "../../parts/warnings.js";
import { dataHeading } from "./section.js";

/** @type {View.Page} */
export async function page(workspace) {
  const log = await api.revisions(workspace, logPage(50));
  const warnings = log.items
    .filter((entry) => !entry.retracted_by)
    .flatMap(({ revision, warnings }) => warnings.map((warning) => ({ revision, ...warning })));
  const text = search("Search");
  const check = filter(
    "check",
    "Kind of warning",
    warnings.map((warning) => warning.check),
    words,
  );
  return html`
    ${dataHeading(workspace)}
    ${toolbar(text, check)}
    ${table(workspace, {
      id: "warnings",
      title: "Data warnings",
      about:
        "A warning never alters or blocks the data. If it points to a mistake, upload a correction or retract that revision.",
      rows: warnings.filter(
        (warning) => check.admits(warning.check) && workspace.stocks.matches(warning.stock, text.value),
      ),
      columns: [
        "revision",
        "stock",
        { key: "check", title: "Warning" },
        { key: "message", title: "What was seen", show: (row) => html`${row.message} ${seriesLink(workspace, row)}` },
      ],
      empty: warnings.length > 0 ? "No warning matches." : "These revisions raised no warning.",
    })}
    ${logPager(log)}`;
}
