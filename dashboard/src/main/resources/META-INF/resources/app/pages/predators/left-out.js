import { leftOutTable } from "../../parts/audit.js";
import { predatorsPage } from "./section.js";

export const page = predatorsPage(
  "links",
  (result, admits) =>
    leftOutTable(
      result,
      result.tables.populations.filter((row) => admits(row.stock)),
    ),
  { byVerdict: false },
);
