import { expect, test } from "vitest";
import { draftOf, faultIn, optionsOf } from "./captureDraft";

test("an empty field is left to be estimated, and a decimal comma is understood", () => {
  const draft = { heightMetres: " 1,82 ", focalLengthMillimetres: " " };
  expect(faultIn(draft)).toBeUndefined();
  expect(optionsOf(draft)).toEqual({ heightMetres: 1.82, focalLengthMillimetres: null });
});

test.each(["182", "0", "tall", "Infinity"])("a height of %s is refused with its range and unit", (heightMetres) => {
  expect(faultIn({ ...draftOf(), heightMetres })?.message).toBe("Height must be from 0.5 to 2.75 m.");
});
