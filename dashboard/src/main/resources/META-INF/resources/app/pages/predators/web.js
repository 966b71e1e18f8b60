import { html } from "../../core/html.js";
import { auditTable } from "../../parts/audit.js";
import { webFigure } from "../../parts/web.js";
import { predatorsPage } from "./section.js";

export const page = predatorsPage(
  "links",
  (result, admits) => html`
    ${webFigure(
      result,
      result.tables.links.filter((link) => admits(link.predator)),
    )}
    ${auditTable(
      result,
      result.tables.audit.filter((flag) => admits(flag.predator)),
    )}`,
);
