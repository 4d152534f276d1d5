import { expect, test } from "vitest";
import { shareOf, tickStep, wholeTake, zoomed } from "./visibleRange";

test("zooming keeps the frame under the pointer where it is", () => {
  const range = zoomed(wholeTake(1000), 4, 0.3, 1000);
  expect(range.span).toBe(250);
  expect(shareOf(range, 300)).toBeCloseTo(0.3);
});

test("zooming stops at ten frames and at the whole take", () => {
  expect(zoomed(wholeTake(1000), 1e6, 1, 1000)).toEqual({ start: 990, span: 10 });
  expect(zoomed({ start: 900, span: 50 }, 1e-6, 0, 1000)).toEqual(wholeTake(1000));
  expect(zoomed(wholeTake(3), 2, 0.5, 3)).toEqual(wholeTake(3));
});

test("labels fall on round frames and never crowd", () => {
  expect([200, 40, 12, 1, 0.01].map((pixelsPerFrame) => tickStep(pixelsPerFrame, 56))).toEqual([1, 2, 5, 100, 10000]);
});
