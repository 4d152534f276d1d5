import { expect, test } from "vitest";
import { joinedBars } from "./lane";

const steps = Array.from({ length: 2000 }, (_, step) => [30 * step, 30 * step + 19] as const);

test("intervals that no pixel parts are one bar", () => {
  expect(joinedBars({ start: 0, span: 60_000 }, 1000, steps)).toEqual([[0, 59_989]]);
});

test("a zoomed lane keeps apart the intervals in view, and drops the rest", () => {
  expect(joinedBars({ start: 310, span: 45 }, 1000, steps)).toEqual(steps.slice(10, 12));
});
