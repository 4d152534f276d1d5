import { expect, test } from "vitest";
import { viewportActions } from "@/shared/viewport/viewportControls";
import { shortcutsFor } from "./shortcuts";

test("no key is bound twice", () => {
  const keys = Object.values(shortcutsFor(true))
    .flat()
    .flatMap(({ actions }) => Object.keys(actions ?? {}))
    .concat(Object.keys(viewportActions));
  expect(keys.filter((key, index) => keys.indexOf(key) < index)).toEqual([]);
});
