import assert from "node:assert/strict";
import { homedir } from "node:os";
import { test } from "node:test";
import { placeOf } from "../src/launch";

test("with no folder open, a program starts from the home folder, by its full path", () => {
  assert.deepEqual(placeOf("/course/a.sy", "empty"), { cwd: homedir(), file: "/course/a.sy" });
  assert.deepEqual(placeOf("/course/a.sy", "folder"), { cwd: "/course", file: "a.sy" });
});
