/**
 * @param {Api.Json | undefined} value
 * @returns {value is Api.Settings}
 */
const isObject = (value) => typeof value === "object" && value !== null && !Array.isArray(value);

/**
 * The merge patch (RFC 7396) that turns one object into another.
 * @param {Api.Settings} from
 * @param {Api.Settings} to
 * @returns {Api.Settings}
 */
export function mergePatch(from, to) {
  const differing = Object.keys({ ...from, ...to }).filter(
    (name) => JSON.stringify(from[name]) !== JSON.stringify(to[name]),
  );
  return Object.fromEntries(
    differing.map((name) => {
      const [old, now] = [from[name], to[name]];
      return [name, isObject(old) && isObject(now) ? mergePatch(old, now) : (now ?? null)];
    }),
  );
}
