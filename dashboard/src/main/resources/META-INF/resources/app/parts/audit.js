import { predatorLink } from "./labels.js";
import { table } from "./table.js";

/** @typedef {Tables.ByKind["links"]} LinkTables */

/**
 * Whether a flag says that the link itself may be wrong, not just that its evidence is thin.
 * @param {{check: string}} flag
 */
export const isSuspect = ({ check }) => check === "prey-not-in-diet" || check === "no-overlap";

/**
 * @param {View.Result<"links">} result
 * @param {LinkTables["audit"]} flags
 */
export const auditTable = (result, flags) =>
  table(result, {
    id: "audit",
    title: "What the audit flags",
    about: "A flag never removes a link. Doubtful links come first.",
    rows: [...flags.filter(isSuspect), ...flags.filter((flag) => !isSuspect(flag))],
    columns: [
      { key: "predator", show: (row) => predatorLink(result, row.predator) },
      "prey",
      { key: "check", title: "Flag" },
      { key: "message", title: "Why" },
    ],
    empty: "The audit flags nothing here.",
  });

/**
 * @param {View.Result<"links">} result
 * @param {LinkTables["populations"]} populations
 */
export const leftOutTable = (result, populations) =>
  table(result, {
    id: "left-out",
    title: "Predators that are left out",
    about: "These were considered, but have no production model.",
    rows: populations.filter((row) => row.status === "excluded"),
    columns: [{ key: "stock", title: "Predator", show: (row) => predatorLink(result, row.stock) }, "reason"],
    empty: "No predator is left out.",
  });
