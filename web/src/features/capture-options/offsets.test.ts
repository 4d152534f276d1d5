import { expect, test } from "vitest";
import { sampleMotion } from "@/shared/motion/sample";
import { wholeFootage } from "./footageDraft";
import { foundOffset } from "./offsets";

const motion = sampleMotion();
const viewAt = (index: number, offsetSeconds: number) => ({ ...motion.views[0], index, offsetSeconds });

test("a found offset counts from the start of the first file, whatever the range", () => {
  const trimmed = { ...wholeFootage, startSeconds: 2 };
  expect(foundOffset(trimmed, { ...motion, views: [viewAt(0, 0), viewAt(1, -1.5)] }, 1)).toBe(0.5);
});

test("no offset is known against a first video that was left out", () => {
  expect(foundOffset(wholeFootage, { ...motion, views: [viewAt(1, 0), viewAt(2, 1)] }, 2)).toBeUndefined();
});
