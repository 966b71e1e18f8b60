import assert from "node:assert/strict";
import { test } from "node:test";
import { spelt } from "../../main/resources/META-INF/resources/app/described/columns.js";
import { inEverydayTerms, withInterval } from "../../main/resources/META-INF/resources/app/parts/theta.js";

const FIT = { theta: Math.log(1.5), theta_low: 0.1, theta_high: 0.7, influence: "positive", above_capacity: 0 };

test("below capacity, theta is a percentage of production", () => {
  assert.match(inEverydayTerms(FIT, "prey"), /^Production is 50% higher when prey/);
});

test("with years above capacity, both directions are told and production has no percentage", () => {
  const said = inEverydayTerms({ ...FIT, theta: -1.08, above_capacity: 0.32 }, "prey");
  assert.match(said, /slower growth below .* 32% of its years.* a slower decline/);
  assert.doesNotMatch(said, /lower when|66%/);
});

test("a fit at its bound has no size", () => {
  const bound = { ...FIT, theta: 5, theta_high: 5, influence: "unidentifiable" };
  assert.doesNotMatch(inEverydayTerms(bound, "prey") + withInterval(bound), /\d% (higher|lower)|5\.00/);
});

test("the open end of an interval is no number", () => {
  assert.deepEqual(
    [FIT, { ...FIT, theta_high: 5 }, { ...FIT, theta_low: -5 }, { ...FIT, theta_low: -5, theta_high: 5 }].map(
      withInterval,
    ),
    [
      "0.41, 95% interval 0.10 to 0.70",
      "0.41, 95% interval 0.10 or more",
      "0.41, 95% interval 0.70 or less",
      "0.41, 95% interval open at both ends",
    ],
  );
});

test("nor is it one in a table", () => {
  const [source, column] = /** @type {[View.Source, Api.Column]} */ (
    /** @type {unknown} */ ([{}, { as: "theta", codes: [] }])
  );
  assert.deepEqual(
    [-5, 4.9, 5].map((value) => spelt(source, column, value)),
    ["unbounded", "4.9", "unbounded"],
  );
});
