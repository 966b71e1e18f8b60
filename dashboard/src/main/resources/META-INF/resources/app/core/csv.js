/** @param {unknown} value */
function cell(value) {
  if (value == null) return "";
  if (typeof value === "number" || typeof value === "boolean") return String(value);
  const text = String(value);
  // A spreadsheet runs text that starts like this as a formula; an apostrophe keeps it text.
  const safe = /^(\s*[=+\-@]|[\t\r])/.test(text) ? `'${text}` : text;
  return /[",;\r\n]/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

/**
 * Rows as CSV, with every column that any of them has.
 * @param {object[]} rows
 */
export function toCsv(rows) {
  const columns = [...new Set(rows.flatMap((row) => Object.keys(row)))];
  const lines = [columns, ...rows.map((row) => columns.map((column) => Reflect.get(row, column)))];
  return lines.map((line) => `${line.map(cell).join(",")}\r\n`).join("");
}
