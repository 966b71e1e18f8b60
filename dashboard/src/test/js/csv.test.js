import assert from "node:assert/strict";
import { test } from "node:test";
import { toCsv } from "../../main/resources/META-INF/resources/app/core/csv.js";

test("text that a spreadsheet would run stays text", () => {
  for (const stock of ["=1+1", "+1", "-1", "@SUM(A1)", " =1", "\tx"]) {
    assert.equal(toCsv([{ stock }]), `stock\r\n'${stock}\r\n`);
  }
});

test("negative numbers stay numbers, at full precision", () => {
  assert.equal(toCsv([{ theta: -0.123456789012 }]), "theta\r\n-0.123456789012\r\n");
});

test("separators, quotes and line breaks are quoted", () => {
  assert.equal(toCsv([{ a: 'x,"y"', b: "one\ntwo", c: "x;=1" }]), 'a,b,c\r\n"x,""y""","one\ntwo","x;=1"\r\n');
});

test("a row that lacks a column has a blank there", () => {
  assert.equal(toCsv([{ a: 1, b: null }, { c: false }]), "a,b,c\r\n1,,\r\n,,false\r\n");
});
