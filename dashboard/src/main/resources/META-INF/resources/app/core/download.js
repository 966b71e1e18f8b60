import { toCsv } from "./csv.js";

/**
 * Saves a file whose name says where it came from.
 * @param {View.Source} source
 * @param {string} name with its extension
 * @param {Blob} content
 */
export function download(source, name, content) {
  const link = document.createElement("a");
  const origin = `${source.synthetic ? "synthetic-" : ""}${source.dataset}-r${source.revision}`;
  link.download = `${source.illustration ? "illustration" : origin}-${name}`;
  link.href = URL.createObjectURL(content);
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/**
 * @param {View.Source} source
 * @param {string} name
 * @param {object[]} rows
 */
export function downloadCsv(source, name, rows) {
  download(source, `${name}.csv`, new Blob([toCsv(rows)], { type: "text/csv;charset=utf-8" }));
}
