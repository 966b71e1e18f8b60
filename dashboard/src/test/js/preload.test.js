import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";

const ROOT = new URL("../../main/resources/META-INF/resources/", import.meta.url);

/** @param {string} path */
const read = (path) => readFileSync(new URL(path, ROOT), "utf8");

test("the page preloads exactly those of our modules that the overview imports", () => {
  const needed = new Set(["app/main.js", "app/pages/overview.js"]);
  for (const module of needed) {
    for (const [, target = ""] of read(module).matchAll(/(?:from|import) "(\.[^"]+)"/g)) {
      needed.add(new URL(target, new URL(module, ROOT)).href.slice(ROOT.href.length));
    }
  }
  const listed = [...read("index.html").matchAll(/"(app\/[^"]+\.js)"/g)].map(([, path]) => path);

  assert.deepEqual(listed.toSorted(), [...needed].toSorted());
});
