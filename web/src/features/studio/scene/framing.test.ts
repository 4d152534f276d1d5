import { Vector3 } from "three";
import { expect, test } from "vitest";
import { sampleMotion } from "@/shared/motion/sample";
import { boundsOf, directionOf } from "./framing";

const motion = sampleMotion();

test("front and side go by where the performer faces", () => {
  expect(directionOf("front", motion, 0).distanceTo(new Vector3(1, 0, 0))).toBeCloseTo(0);
  expect(directionOf("side", motion, 0).distanceTo(new Vector3(0, 0, -1))).toBeCloseTo(0);
});

test("following frames the performer, and not following frames all ten metres of travel", () => {
  expect(boundsOf(motion, 20, true).centre.x).toBeCloseTo(2, 0);
  expect(boundsOf(motion, 20, true).radius).toBeLessThan(1.5);
  expect(boundsOf(motion, 20, false).centre.x).toBeCloseTo(4.95);
  expect(boundsOf(motion, 20, false).radius).toBeGreaterThan(4.95);
});
