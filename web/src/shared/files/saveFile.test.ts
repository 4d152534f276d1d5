import { expect, test } from "vitest";
import { visibleName } from "./saveFile";

test("a file's name loses what would reverse or hide its text", () => {
  expect(visibleName("walk\u202Eexe.glb")).toBe("walkexe.glb");
  expect(visibleName("\u2067a\u200B\u200D\u00AD\u2028b\u{E0041}\u061C\u2069\n")).toBe("ab");
});

test("a file's name keeps the joiners of Persian and emoji, and the tags of a flag", () => {
  const name = "می\u200Cروم 🏃\u200D♀\uFE0F 🏴\u{E0067}\u{E0062}\u{E0077}\u{E006C}\u{E0073}\u{E007F}.glb";
  expect(visibleName(name)).toBe(name);
});
