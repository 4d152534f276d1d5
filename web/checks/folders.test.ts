import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { circularImports, type Import, layerViolations } from "./folders";

const src = join(import.meta.dirname, "../src");

/** Of types, style sheets and lazily loaded modules too. */
const imports = readdirSync(src, { recursive: true, encoding: "utf8" })
  .filter((path) => /\.tsx?$/.test(path))
  .flatMap((from) =>
    ts.preProcessFile(readFileSync(join(src, from), "utf8")).importedFiles.flatMap(({ fileName }): Import[] => {
      if (fileName.startsWith("@/")) return [[from, fileName.slice(2)]];
      return fileName.startsWith(".") ? [[from, join(dirname(from), fileName)]] : [];
    }),
  );

test("pages build on features and features on shared ground, never the other way", () => {
  expect(imports).toContainEqual(["main.tsx", "app/App"]);
  expect(layerViolations(imports)).toEqual([]);
});

test("no folders refer to one another in a circle", () => {
  expect(circularImports(imports)).toEqual([]);
});

test("every edit goes through the edit session", () => {
  const parts = /^features\/annotations\/(editRoutes|sendCommand|History|Outbox|Replica)$/;
  const users = imports.filter(([, to]) => parts.test(to)).map(([from]) => dirname(from));
  expect([...new Set(users)]).toEqual(["features/annotations"]);
});

test.each<Import>([
  ["shared/ui/A", "features/takes/B"],
  ["features/takes/A", "pages/take/B"],
  ["pages/take/A", "pages/library/B"],
  ["app/A", "other/B"],
])("%s may not import %s", (...one) => {
  expect(layerViolations([one])).toEqual([one]);
});

test.each([
  ["through different subfolders", ["a/x/A b/y/B", "b/z/C a/w/D"]],
  ["of three", ["f/a/A f/b/B", "f/b/C f/c/D", "f/c/E f/a/F"]],
  ["of a folder and its own subfolder", ["a/A a/x/B", "a/x/B a/C"]],
])("a circle %s is found", (_, lines) => {
  const circle = lines.map((line) => line.split(" ") as [string, string]);
  expect(circularImports([...circle, ["main.tsx", "a/A"]])).toEqual(circle);
});
