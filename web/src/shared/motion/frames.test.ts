import { expect, test } from "vitest";
import { durationOf, frameAt, frameStartingAt, middleOf, unobservedIntervals } from "./frames";

const uneven = Float64Array.of(0, 0.01, 0.02, 0.3, 0.34);

test("the middle of every frame lies in that frame, however uneven the rate", () => {
  expect([0, 1, 2, 3, 4].map((frame) => frameAt(uneven, middleOf(uneven, frame)))).toEqual([0, 1, 2, 3, 4]);
});

test("a timestamp rounded either way still names its frame", () => {
  for (const error of [-0.001, 0, 0.001]) {
    expect([...uneven].map((time) => frameStartingAt(uneven, time + error))).toEqual([0, 1, 2, 3, 4]);
  }
  expect(frameStartingAt(uneven, 9)).toBe(4);
});

test("the last frame lasts as long as the one before it", () => {
  expect(durationOf(uneven)).toBeCloseTo(0.38);
});

test("unobserved intervals are found at both ends and between", () => {
  expect(unobservedIntervals(Uint8Array.of(0, 1, 0, 0, 1, 0))).toEqual([
    { start: 0, end: 1 },
    { start: 2, end: 4 },
    { start: 5, end: 6 },
  ]);
  expect(unobservedIntervals(Uint8Array.of(1, 1))).toEqual([]);
});
