import { Quaternion, Vector3 } from "three";
import type { Schemas } from "@/shared/api/routeTypes";

/**
 * A solved take: right-handed, Y up, the floor at Y = 0, in metres.
 * Arrays are flat and frame-major, so a run of frames is one slice of each.
 */
export interface Motion {
  /** Of the annotations that it was solved with. */
  revision: number;
  /** Seconds, a frame. */
  times: Float64Array;
  /** Parents come before their children. */
  skeleton: readonly Joint[];
  /** For each frame: the hips' x y z in the world, then each joint's x y z w in its parent's frame. */
  poses: Float32Array;
  /** 0 where nobody was seen. */
  observed: Uint8Array;
  views: readonly [View, ...View[]];
  heightMetres: number;
  heightSource: Provenance;
  /** `measured` names the lengths that the pictures show; the others lean on typical proportions. */
  performer?: Schemas["BoneLengthsJson"];
  warnings: readonly string[];
}

export type Provenance = Schemas["Provenance"];

export interface Joint {
  name: string;
  /** An index into the skeleton. */
  parent: number | null;
  offset: Vector3;
  /** Where the bone ends, for a joint without children. */
  tip: Vector3 | null;
}

/** How a lens departs from a centred pinhole, in OpenCV's model. */
export interface Intrinsics {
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
  intrinsics?: Intrinsics;
  width: number;
  height: number;
  focalSource: Provenance;
  /** For each frame: the focal length in pixels, then cameraFromWorld's x y z w and x y z. */
  cameras: Float32Array;
  keypointNames: readonly string[];
  /** x y confidence, a frame and keypoint; all zero where unseen. */
  keypoints: Float32Array;
}

export type Side = "left" | "right" | "centre";

export const sideOf = (name: string): Side =>
  name.startsWith("Left") ? "left" : name.startsWith("Right") ? "right" : "centre";

export const hips = 0;

export const lastFrameOf = (motion: Motion) => motion.times.length - 1;

export const cameraFloats = 8;

export const poseFloats = ({ skeleton }: Motion) => 3 + 4 * skeleton.length;

const turn = new Quaternion();

/** In the world. It is worked out on demand, since a long take has a million joints of which few are ever shown. */
export function positionOf(motion: Motion, frame: number, joint: number) {
  const { skeleton, poses } = motion;
  const place = new Vector3();
  for (let at = skeleton[joint]; at && at.parent !== null; at = skeleton[at.parent])
    place.add(at.offset).applyQuaternion(rotationOf(motion, frame, at.parent, turn));
  return place.add(new Vector3().fromArray(poses, frame * poseFloats(motion)));
}

export const rotationOf = (motion: Motion, frame: number, joint: number, into = new Quaternion()) =>
  into.fromArray(motion.poses, frame * poseFloats(motion) + 3 + 4 * joint);

export function keypointOf(view: View, frame: number, keypoint: number) {
  const at = (frame * view.keypointNames.length + keypoint) * 3;
  return { x: view.keypoints[at] ?? 0, y: view.keypoints[at + 1] ?? 0, confidence: view.keypoints[at + 2] ?? 0 };
}
