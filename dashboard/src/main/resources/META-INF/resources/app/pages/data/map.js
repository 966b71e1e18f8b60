// The upload option `map`, as a target for each column and back.
import { groupBy } from "../../core/lists.js";

/**
 * @param {string} map
 * @param {string[]} headings
 */
export function toTargets(map, headings) {
  const entries = map.split(";").map((entry) => entry.split("="));
  return headings.map((heading, i) => {
    const names = [heading.trim().toLowerCase(), `#${i + 1}`];
    const takes = (/** @type {string} */ columns) =>
      columns.split("+").some((column) => names.includes(column.trim().toLowerCase()));
    return entries.find(([, columns = ""]) => takes(columns))?.[0]?.trim() ?? "";
  });
}

/**
 * A column goes by its heading, which leaves other tables of the upload alone, unless that could be misread.
 * @param {string[]} targets
 * @param {string[]} headings
 */
export function toMap(targets, headings) {
  const named = headings.map((heading, i) => ({
    target: targets[i],
    column:
      /^[^#;=+][^;=+]*$/.test(heading) && headings.indexOf(heading) === headings.lastIndexOf(heading)
        ? heading
        : `#${i + 1}`,
  }));
  return [
    ...groupBy(
      named.filter(({ target }) => target),
      ({ target }) => target,
    ),
  ]
    .map(([target, columns]) => `${target}=${columns.map(({ column }) => column).join("+")}`)
    .join(";");
}
