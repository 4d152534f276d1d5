import { expect, test } from "vitest";
import { footageDraftOf, footageOf, wholeFootage } from "./footageDraft";

const typed = (fields: object) => ({ ...footageDraftOf(), ...fields });

test("times are seconds or a player's clock, with either decimal mark", () => {
  expect(footageOf(typed({ startSeconds: "2,5", endSeconds: " 1:05.5 ", framesPerSecond: "240" }))).toMatchObject({
    startSeconds: 2.5,
    endSeconds: 65.5,
    framesPerSecond: 240,
  });
});

test.each([
  [{ startSeconds: "-1" }, "Start must be a time"],
  [{ startSeconds: "5", endSeconds: "4" }, "End must come after"],
  [{ framesPerSecond: "fast" }, "from 1 to 2000"],
])("%o is refused", (fields, words) => expect(() => footageOf(typed(fields))).toThrow(words));

test("a picked person keeps their moment when the range moves, and is dropped when it is cut away", () => {
  const before = { ...wholeFootage, person: { x: 1, y: 2, seconds: 3 } };
  expect(footageOf(typed({ startSeconds: "1" }), before).person).toEqual({ x: 1, y: 2, seconds: 2 });
  expect(footageOf(typed({ startSeconds: "4" }), before).person).toBeNull();
  expect(footageOf(typed({ endSeconds: "2" }), before).person).toBeNull();
});
