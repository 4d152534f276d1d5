import type { MotionJson } from "@/shared/api/results";
import { motionFromJson } from "./motionJson";

const quarterTurnLeft = [0, Math.SQRT1_2, 0, Math.SQRT1_2];

/**
 * For tests: hips and a hand that face +X and travel that way at 1 m/s, at 10 fps.
 * A level camera stands at (0, 1, 4) and looks toward −Z. The tracker misses the hand on frame 1.
 */
export function sampleJson(frameCount = 100): MotionJson {
  const each = <T>(value: (frame: number) => T) => Array.from({ length: frameCount }, (_, frame) => value(frame));
  return {
    revision: 0,
    version: 1,
    times: each((frame) => frame / 10),
    skeleton: [
      { name: "Hips", parent: null, offset: [0, 0, 0] },
      { name: "LeftHand", parent: "Hips", offset: [0.5, 0, 0], tip: [0.25, 0, 0] },
    ],
    joints: { LeftHand: each((frame) => [frame / 10, 1, -0.5]), Hips: each((frame) => [frame / 10, 1, 0]) },
    rotations: { Hips: each(() => quarterTurnLeft), LeftHand: each(() => [0, 0, Math.SQRT1_2, Math.SQRT1_2]) },
    observed: each(() => true),
    views: [
      {
        index: 0,
        offsetSeconds: 0,
        width: 1200,
        height: 800,
        focalPixels: each(() => 1000),
        focalSource: "given",
        cameraFromWorld: each(() => ({ rotation: [1, 0, 0, 0], translation: [0, 1, 4] })),
        keypoints: { LeftHand: each((frame) => (frame === 1 ? null : [frame, 20, 0.5])) },
      },
    ],
    heightMetres: 1.7,
    heightSource: "typical",
    warnings: [],
  };
}

export const sampleMotion = (frameCount?: number) => motionFromJson(sampleJson(frameCount));
