/**
 * The values, each once, in order of first appearance.
 * @template T
 * @param {T[]} values
 */
export const distinct = (values) => [...new Set(values)];

const collator = new Intl.Collator("en", { numeric: true });

/**
 * A sorted copy, in which blanks come last in either direction.
 * @template T
 * @param {T[]} items
 * @param {(item: T) => unknown} key
 * @param {1 | -1} direction
 */
export function sortedBy(items, key, direction = 1) {
  return items
    .map((item) => ({ item, value: key(item) }))
    .sort(({ value: a }, { value: b }) => {
      if (a == null || b == null) return Number(a == null) - Number(b == null);
      const numeric = typeof a === "number" && typeof b === "number";
      return direction * (numeric ? a - b : collator.compare(String(a), String(b)));
    })
    .map(({ item }) => item);
}

/**
 * Evenly spaced numbers, both ends included.
 * @param {number} from
 * @param {number} to
 */
export const steps = (from, to, intervals = 60) =>
  Array.from({ length: intervals + 1 }, (_, i) => from + ((to - from) * i) / intervals);

/**
 * As `Map.groupBy`, which browsers from before 2024 lack.
 * @template T, K
 * @param {T[]} items
 * @param {(item: T) => K} key
 */
export function groupBy(items, key) {
  /** @type {Map<K, T[]>} */
  const groups = new Map();
  for (const item of items) {
    const group = groups.get(key(item)) ?? [];
    group.push(item);
    groups.set(key(item), group);
  }
  return groups;
}
