import { describedListing } from "../../described/exhibits.js";
import { predatorsPage } from "./section.js";

export const page = predatorsPage(
  "links",
  (result, admits) => describedListing(result, "left-out", { keep: (row) => admits(String(row.stock)) }),
  { byVerdict: false },
);
