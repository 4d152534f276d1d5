import { expect, test } from "vitest";
import { formatClock, formatDuration, formatPercent } from "./format";

test("a time that rounds up to a minute carries over", () => {
  expect([0.0167, 59.9996, 62.35].map((seconds) => formatClock(seconds))).toEqual(["0:00.017", "1:00.000", "1:02.350"]);
  expect([1.36, 59.97, 139].map(formatDuration)).toEqual(["1.4 s", "1:00", "2:19"]);
});

test("nothing is 100% until it is whole", () => {
  expect([0.999, 1].map(formatPercent)).toEqual(["99%", "100%"]);
});
