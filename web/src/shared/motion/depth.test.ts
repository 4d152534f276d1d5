import { expect, test } from "vitest";
import { Camera } from "./camera";
import { depthChoice } from "./depth";
import { positionOf } from "./motion";
import { applyPosePatch, withPoses } from "./poses";
import { sampleMotion } from "./sample";

const [unturned, halfTurn] = [
  [0, 0, 0, 1],
  [0, 1, 0, 0],
];

test("a bone's two solutions have one length and one picture, and carry the rest of the limb", () => {
  const motion = sampleMotion();
  const camera = new Camera(motion.views[0], 20);
  const choice = depthChoice(motion, 20, "Hips");
  if (!choice) throw new Error("The sample has hips.");
  const { toward, away } = choice.limbs;

  expect(choice.now).toBe("away");
  expect(toward[0].end.distanceTo(camera.position)).toBeLessThan(toward[0].start.distanceTo(camera.position));
  expect(toward[0].end.distanceTo(toward[0].start)).toBeCloseTo(0.5, 6);
  expect(camera.project(toward[0].end)?.x).toBeCloseTo(camera.project(away[0].end)?.x ?? NaN, 6);
  expect(toward[1]?.start).toEqual(toward[0].end);
});

test("a pose patch moves its own frames and no others", () => {
  const motion = sampleMotion();
  applyPosePatch(motion, 7, Float32Array.from([2, 1, 0, ...halfTurn, ...unturned]));
  expect(positionOf(motion, 7, 1).toArray()).toEqual([1.5, 1, 0]);
  for (const frame of [6, 8]) expect(positionOf(motion, frame, 1)).toEqual(positionOf(sampleMotion(), frame, 1));
});

test("settled poses bring their skeleton and camera, and are refused for other footage", () => {
  const skeleton = [0, 0, 0, 0.25, 0, 0, 0.125, 0, 0];
  const packed = Float32Array.from([...skeleton, 2, 1, 0, ...halfTurn, ...unturned, 900, ...unturned, 0, 0, 5]);
  const motion = withPoses(sampleMotion(1), 3, packed);
  expect(motion && positionOf(motion, 0, 1).toArray()).toEqual([1.75, 1, 0]);
  expect(motion && new Camera(motion.views[0], 0)).toMatchObject({ focalPixels: 900, position: { z: -5 } });
  expect(withPoses(sampleMotion(2), 3, packed)).toBeNull();
});

test("a bone that lies almost flat points toward the camera if its end is the nearer, as an annotation means it", () => {
  const motion = sampleMotion();
  // The hips 4 m before the camera, and the hand half a metre to their side and 4 cm nearer along its axis.
  const turn = Math.asin(0.08) / 2;
  applyPosePatch(motion, 0, Float32Array.from([0, 1, 0, 0, -Math.sin(turn), 0, Math.cos(turn), ...unturned]));
  expect(depthChoice(motion, 0, "Hips")).toMatchObject({ now: "toward", flat: true });
});
