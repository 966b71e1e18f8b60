/** @type {{citation: string, approach: string, kinds: Api.Kind[]}[]} The papers, each with the kinds that follow from it. */
export const PAPERS = [
  {
    citation: "Free et al. 2021",
    approach: "Does prey raise predators' productivity?",
    kinds: ["robustness", "production", "power", "benefit", "links"],
  },
  {
    citation: "Hilborn et al. 2017",
    approach: "When does fishing forage fish affect predators?",
    kinds: ["pairs", "recruitment", "prey-availability"],
  },
  {
    citation: "Soudijn et al. 2021",
    approach: "Can fishing the prey help the predator?",
    kinds: ["decline", "community"],
  },
  {
    citation: "Samhouri et al. 2017",
    approach: "Which should recover first, predator or prey?",
    kinds: ["recovery-cases", "recovery"],
  },
];

/**
 * A dataset's summaries of some kinds, in the order given.
 * @param {Api.Summary[]} summaries
 * @param {Api.Kind[]} kinds
 */
export const summariesOf = (summaries, kinds = PAPERS.flatMap((paper) => paper.kinds)) =>
  kinds.flatMap((kind) => summaries.filter((summary) => summary.kind === kind));
