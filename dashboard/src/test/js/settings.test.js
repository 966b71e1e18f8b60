import assert from "node:assert/strict";
import { test } from "node:test";
import { fromText, toText } from "../../main/resources/META-INF/resources/app/pages/reanalyse/values.js";

/** @type {(type: Api.Setting["type"], shape: Api.Setting["shape"]) => Api.Setting} */
const setting = (type, shape) => ({
  name: "x",
  about: "",
  type,
  shape,
  default: null,
  choices: [],
  min: null,
  max: null,
  above: null,
  below: null,
});

test("every shape of setting survives a trip through its field", () => {
  /** @type {[Api.Setting, Api.Json][]} */
  const cases = [
    [setting("integer", "single"), null],
    [setting("number", "single"), -1e-7],
    [setting("boolean", "single"), false],
    [setting("text", "single"), "2019"],
    [setting("number", "list"), [0, 0.25]],
    [setting("number", "list"), []],
    [setting("choice", "list"), ["published", "calibrated"]],
    [setting("text", "list"), ["Cod, North Sea", "herring"]],
    [setting("object", "map"), { strict: { min_overlap: 5 } }],
  ];
  for (const [each, value] of cases) assert.deepEqual(fromText(each, toText(each, value)), value);
});

test("text that is no number reaches the server as typed, and not as a default", () => {
  assert.deepEqual(fromText(setting("number", "list"), "0.5, many"), [0.5, "many"]);
  assert.equal(fromText(setting("number", "map"), "{oops"), "{oops");
});
