import { Vector3 } from "three";
import { expect, test } from "vitest";
import { bonesAt } from "./bones";
import { Camera } from "./camera";
import { keypointOf, positionOf } from "./motion";
import { motionFromJson } from "./motionJson";
import { sampleJson, sampleMotion } from "./sample";

const motion = sampleMotion();
const camera = new Camera(motion.views[0], 0);

test("joints are read in the skeleton's order, whatever the file's", () => {
  expect(motion.skeleton.map(({ parent }) => parent)).toEqual([null, 0]);
  expect(positionOf(motion, 5, 0).toArray()).toEqual([0.5, 1, 0]);
  expect(positionOf(motion, 5, 1).distanceTo(new Vector3(0.5, 1, -0.5))).toBeLessThan(1e-6);
});

test("a keypoint that was not seen has no confidence", () => {
  expect(keypointOf(motion.views[0], 1, 0).confidence).toBe(0);
  expect(keypointOf(motion.views[0], 2, 0)).toEqual({ x: 2, y: 20, confidence: 0.5 });
});

test("a later version of the format is refused by name", () => {
  expect(() => motionFromJson({ ...sampleJson(), version: 2 })).toThrow("version 2");
});

test("a tip turns with its own joint first and then with the parents", () => {
  const hand = bonesAt(motion, 0).find(({ name }) => name === "LeftHand");
  expect(hand?.end.distanceTo(new Vector3(0, 1.25, -0.5))).toBeLessThan(1e-6);
});

test("up in the world is up in the picture, and a point behind the camera is not drawn", () => {
  expect(camera.project(new Vector3(1, 2, 0))).toEqual({ x: 850, y: 150 });
  expect(camera.project(new Vector3(0, 1, 5))).toBeNull();
});

test("the camera stands upright in the scene where it filmed from", () => {
  expect(camera.position.distanceTo(new Vector3(0, 1, 4))).toBeCloseTo(0);
  expect(new Vector3(0, 1, -1).applyQuaternion(camera.orientation).distanceTo(new Vector3(0, 1, -1))).toBeCloseTo(0);
});

test("1000 pixels across a 1200 × 800 picture is a 30 mm lens", () => {
  expect(camera.equivalentMillimetres).toBeCloseTo(30);
});
