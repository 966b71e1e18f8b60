import { groupBy } from "../core/lists.js";

/**
 * A dataset's summaries under the paper that each kind follows, in the server's order. One group has no paper.
 * @param {View.Workspace} workspace
 * @returns {{paper: Api.Paper | null, summaries: Api.Summary[]}[]}
 */
export const byPaper = ({ kinds, summaries }) =>
  [...groupBy(kinds, ({ paper }) => paper?.doi).values()].map((group) => ({
    paper: group[0]?.paper ?? null,
    summaries: summaries.filter((summary) => group.some(({ kind }) => kind === summary.kind)),
  }));
