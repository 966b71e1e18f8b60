import assert from "node:assert/strict";
import { test } from "node:test";
import { mergePatch } from "../../main/resources/META-INF/resources/app/core/patch.js";
import { toMap, toTargets } from "../../main/resources/META-INF/resources/app/pages/data/map.js";
import { ofPredator, whatItDoes } from "../../main/resources/META-INF/resources/app/pages/prey/rule-words.js";

test("a patch holds only what differs, and null for what is gone", () => {
  const from = { lag: 1, rules: { a: { msy: 1 }, b: { msy: 2 } }, exclude: ["cod"] };

  assert.deepEqual(mergePatch(from, { lag: 1, rules: { a: { msy: 0.5 } }, exclude: [] }), {
    rules: { a: { msy: 0.5 }, b: null },
    exclude: [],
  });
});

test("a map reads back as the targets that made it, whatever the headings hold", () => {
  const headings = ["Site", "Species", "Year", "Age 1+", "n", "n", ""];
  const targets = ["stock", "stock", "year", "abundance", "", "catch", "unit"];

  assert.equal(toMap(targets, headings), "stock=Site+Species;year=Year;abundance=#4;catch=#6;unit=#7");
  assert.deepEqual(toTargets(toMap(targets, headings), headings), targets);
});

test("a rule and its effect read in words, with a loss's range in rising order", () => {
  assert.match(whatItDoes({ msy: 0.5, cutoff: 0.4, full: 1 }), /0.5 times the MSY rate.*below 100%.*stops below 40%/);
  const loss = { status: "ok", growth_change: null, growth_least: 0, growth_most: -0.014, often_capped: false };
  assert.equal(
    ofPredator(/** @type {Tables.Harvest["effects"][number]} */ (loss)),
    "Between −1.4 and 0 points of yearly growth.",
  );
});
