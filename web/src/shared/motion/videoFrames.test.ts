import { expect, test } from "vitest";
import { Camera } from "./camera";
import { positionOf } from "./motion";
import { motionFromJson } from "./motionJson";
import { sampleJson } from "./sample";
import { isRecording, takeFrameOf, videoFrameOf } from "./videoFrames";

const json = sampleJson();
const late = { index: 2, offsetSeconds: 2, videoTimes: Array.from({ length: 40 }, (_, frame) => frame / 20) };
const lens = { principalPoint: [610, 390], aspect: 1, distortion: [-0.1, 0, 0, 0, 0] };
const motion = motionFromJson({ ...json, views: json.views.flatMap((view) => [view, { ...view, ...late, ...lens }]) });
const second = motion.views[1] ?? motion.views[0];

test("a later view at twice the rate maps its frames to the take's and back", () => {
  expect([videoFrameOf(motion, second, 25), takeFrameOf(motion, second, 10)]).toEqual([10, 25]);
  expect(videoFrameOf(motion, motion.views[0], 25)).toBe(25);
});

test("a view records only between its first frame and its last", () => {
  expect([19, 20, 39, 41].map((frame) => isRecording(motion, second, frame))).toEqual([false, true, true, false]);
});

test("a camera projects through its lens", () => {
  // The hips are 0.5 focal lengths off the axis, which the lens draws in by 2.5%.
  const pixel = new Camera(second, 20).project(positionOf(motion, 20, 0));
  expect(pixel?.x).toBeCloseTo(610 + 487.5);
  expect(pixel?.y).toBeCloseTo(390);
});
