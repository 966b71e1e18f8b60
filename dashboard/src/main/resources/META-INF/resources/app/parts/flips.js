// Verdicts before and after.
import * as api from "../core/api.js";
import { distinct } from "../core/lists.js";
import { columnOf } from "../described/columns.js";

/** A verdict that changes while its estimate moves by less than this many standard errors has only crossed a line. */
const SLIGHT = 0.5;
const STANDARD_ERRORS_IN_AN_INTERVAL = 4;

/** @typedef {{verdict: string, value: number | null, low: number | null, high: number | null}} Side */
/** @typedef {{kind: "dependence" | "breeding", stock: string, before?: Side, after?: Side, flipped: boolean, slight: boolean}} Flip */

/**
 * @param {View.Workspace} workspace
 * @param {number} revision
 * @returns {Promise<Record<Flip["kind"], Map<string, Side>>>}
 */
async function verdictsAt(workspace, revision) {
  const [growth, breeding] = await Promise.all([
    api.findingAt(workspace, "dependence", revision),
    api.findingAt(workspace, "breeding", revision),
  ]);
  const grown = growth?.status === "done" ? growth.tables.verdicts : [];
  const bred = breeding?.status === "done" ? breeding.tables.colonies.filter((row) => row.status === "ok") : [];
  return {
    dependence: new Map(
      grown.map((row) => [
        row.stock,
        { verdict: row.verdict, value: row.effect, low: row.effect_low, high: row.effect_high },
      ]),
    ),
    breeding: new Map(
      bred.map((row) => [
        row.stock,
        { verdict: row.verdict ?? "", value: row.drop, low: row.drop_low, high: row.drop_high },
      ]),
    ),
  };
}

/**
 * @param {Side} before
 * @param {Side} after
 */
export function onlyCrossed(before, after) {
  if (before.value === null || after.value === null || after.low === null || after.high === null) return false;
  return Math.abs(after.value - before.value) < (SLIGHT * (after.high - after.low)) / STANDARD_ERRORS_IN_AN_INTERVAL;
}

/**
 * @param {View.Workspace} workspace
 * @param {number} from
 * @param {number} to
 * @returns {Promise<{rows: Flip[], compared: boolean}>} `compared` says whether there was any verdict before
 */
export async function flipsBetween(workspace, from, to) {
  if (from < 1) return { rows: [], compared: false };
  const [old, now] = await Promise.all([verdictsAt(workspace, from), verdictsAt(workspace, to)]);
  const rows = /** @type {const} */ (["dependence", "breeding"]).flatMap((kind) =>
    distinct([...now[kind].keys(), ...old[kind].keys()]).map((stock) => {
      const [before, after] = [old[kind].get(stock), now[kind].get(stock)];
      const flipped = before?.verdict !== after?.verdict;
      return {
        kind,
        stock,
        before,
        after,
        flipped,
        slight: Boolean(flipped && before && after && onlyCrossed(before, after)),
      };
    }),
  );
  return { rows, compared: rows.some((row) => row.before) };
}

/**
 * The column that has the words and looks of a kind's verdicts.
 * @param {View.Workspace} workspace
 * @param {Flip["kind"]} name
 */
export function verdictColumn({ kinds }, name) {
  const about = kinds.find(({ kind }) => kind === name);
  if (!about) throw new Error(`The server does not describe ${name}. Reload the page.`);
  return columnOf(about, name === "dependence" ? "verdicts" : "colonies", "verdict");
}

/**
 * @param {View.Workspace} workspace
 * @param {Flip} flip
 */
export function flipSentence(workspace, { kind, stock, before, after, slight }) {
  const name = workspace.stocks.name(stock);
  const said = (/** @type {Side} */ { verdict }) =>
    `“${verdictColumn(workspace, kind).codes.find(({ code }) => code === verdict)?.words}”`;
  if (!after) return `${name} is no longer tested.`;
  if (!before) return `${name} is now tested: ${said(after)}.`;
  return `${name} went from ${said(before)} to ${said(after)}.${slight ? " Its estimate hardly moved: it only crossed a threshold." : ""}`;
}
