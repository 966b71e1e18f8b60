/** Short names for the rows that several views read. */
declare namespace Tables {
  type Verdict = Dependence["verdicts"][number];
  type Evidence = Robustness["evidence"][number];
  type Estimate = Pick<Production["populations"][number], "stock" | "theta" | "theta_se" | "influence">;
  type RuleRow = Harvest["rules"][number];
  type Link = Links["links"][number];
  type PowerRow = Power["scenarios"][number];
  type Gain = Benefit["gains"][number];
}
