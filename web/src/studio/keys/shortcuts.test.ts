import { expect, test } from "vitest";
import { shortcutsFor } from "./shortcuts";
import { steeringActions } from "./steering";

test("no key is bound twice", () => {
  const keys = Object.values(shortcutsFor(true))
    .flat()
    .flatMap(({ actions }) => Object.keys(actions ?? {}))
    .concat(Object.keys(steeringActions));
  expect(keys.filter((key, index) => keys.indexOf(key) < index)).toEqual([]);
});
