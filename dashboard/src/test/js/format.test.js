import assert from "node:assert/strict";
import { test } from "node:test";
import { decimal, number, percent, probability } from "../../main/resources/META-INF/resources/app/core/format.js";
import { sortedBy } from "../../main/resources/META-INF/resources/app/core/lists.js";
import { Stocks } from "../../main/resources/META-INF/resources/app/core/stocks.js";

test("numbers keep three significant digits, or all their whole ones", () => {
  assert.deepEqual([0.012345, -12.34, 1234567.8, 0, null].map(number), ["0.0123", "−12.3", "1,234,568", "0", "–"]);
});

test("a value that rounds to zero has no sign", () => {
  assert.deepEqual([decimal(-0.001), percent(-0.0001)], ["0.00", "0%"]);
});

test("a tiny p-value is never shown as zero", () => {
  assert.equal(probability(1e-9), "< 0.001");
});

test("blanks sort last in both directions", () => {
  assert.deepEqual(
    sortedBy([2, null, 10], (value) => value),
    [2, 10, null],
  );
  assert.deepEqual(
    sortedBy([2, null, 10], (value) => value, -1),
    [10, 2, null],
  );
});

test("stocks that share a common name are told apart by id", () => {
  const stocks = new Stocks([
    { stock: "cod-n", common_name: "Cod" },
    { stock: "cod-s", common_name: "Cod" },
    { stock: "her", common_name: "Herring" },
  ]);
  assert.deepEqual(
    ["cod-n", "HER", "other"].map((id) => stocks.name(id)),
    ["Cod (cod-n)", "Herring", "other"],
  );
});
