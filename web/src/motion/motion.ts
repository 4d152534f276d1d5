import { type Quaternion, Vector3 } from "three";
import type { Build } from "../api/take";

/**
 * A solved take: right-handed, Y up, the floor at Y = 0, in metres.
 * Arrays are flat and frame-major, so a stretch of frames is one slice of each.
 */
export interface Motion {
  /** Of the annotations that it was solved with. */
  revision: number;
  /** Seconds, a frame. */
  times: Float64Array;
  /** Parents come before their children. */
  skeleton: readonly Joint[];
  /** x y z in the world, a frame and joint. */
  positions: Float32Array;
  /** x y z w in the parent's frame, a frame and joint. */
  rotations: Float32Array;
  /** 0 where nobody was seen. */
  observed: Uint8Array;
  views: readonly [View, ...View[]];
  heightMetres: number;
  heightSource: Provenance;
  /** `measured` names the lengths that the pictures show; the others lean on typical proportions. */
  performer?: Build & { measured: string[] };
  warnings: readonly string[];
}

export type Provenance = "given" | "metadata" | "estimated" | "typical";

export interface Joint {
  name: string;
  /** An index into the skeleton. */
  parent: number | null;
  offset: Vector3;
  /** Where the bone ends, for a joint without children. */
  tip: Vector3 | null;
}

/** How a lens departs from a centred pinhole, in OpenCV's model. */
export interface Optics {
  principalPoint: number[];
  /** The vertical focal length over the horizontal one. */
  aspect: number;
  /** k1 k2 p1 p2 k3. */
  distortion: number[];
}

/** One video of a take, at the take's frames. Its camera looks along +Z with Y down. */
export interface View {
  /** Its place among the take's videos. A motion leaves out those that it could not use. */
  index: number;
  /** The take's time at the video's first frame. */
  offsetSeconds: number;
  /** Of the video's own frames. */
  videoTimes: Float64Array;
  /** How it went with the other views, if there are any. */
  report?: string;
  optics?: Optics;
  width: number;
  height: number;
  /** A frame. */
  focalPixels: Float32Array;
  focalSource: Provenance;
  /** cameraFromWorld: x y z w, a frame. */
  cameraRotations: Float32Array;
  /** cameraFromWorld: x y z, a frame. */
  cameraTranslations: Float32Array;
  keypointNames: readonly string[];
  /** x y confidence, a frame and keypoint; all zero where unseen. */
  keypoints: Float32Array;
}

export type Side = "left" | "right" | "centre";

export const sideOf = (name: string): Side =>
  name.startsWith("Left") ? "left" : name.startsWith("Right") ? "right" : "centre";

export const hips = 0;

export const lastFrameOf = (motion: Motion) => motion.times.length - 1;

export const positionOf = (motion: Motion, frame: number, joint: number, into = new Vector3()) =>
  into.fromArray(motion.positions, (frame * motion.skeleton.length + joint) * 3);

export const rotationOf = (motion: Motion, frame: number, joint: number, into: Quaternion) =>
  into.fromArray(motion.rotations, (frame * motion.skeleton.length + joint) * 4);

export function keypointOf(view: View, frame: number, keypoint: number) {
  const at = (frame * view.keypointNames.length + keypoint) * 3;
  return { x: view.keypoints[at] ?? 0, y: view.keypoints[at + 1] ?? 0, confidence: view.keypoints[at + 2] ?? 0 };
}
