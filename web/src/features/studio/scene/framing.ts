import { Box3, Spherical, Vector3 } from "three";
import { Camera } from "@/shared/motion/camera";
import { frameAt, startOf } from "@/shared/motion/frames";
import { hips, type Motion, positionOf, rotationOf } from "@/shared/motion/motion";
import type { Viewpoint } from "../state/state";

type OrbitViewpoint = Exclude<Viewpoint, "camera" | "free">;

/** In radians: round from the performer's front toward their left, and down from overhead. */
const angles: Record<Exclude<OrbitViewpoint, "across">, { round: number; down: number }> = {
  orbit: { round: 0.6, down: 1.33 },
  front: { round: 0, down: Math.PI / 2 },
  side: { round: Math.PI / 2, down: Math.PI / 2 },
  top: { round: 0, down: 0.001 },
};

const smoothingSeconds = 0.3;

/** The unit direction from the performer to the scene camera. Front and side go by where the hips face at this frame. */
export function directionOf(viewpoint: OrbitViewpoint, motion: Motion, frame: number, view = motion.views[0]) {
  if (viewpoint === "across") {
    // The side from which the source camera is off to the left, as it is on the cards of a depth choice.
    const sight = positionOf(motion, frame, hips).sub(new Camera(view, frame).position);
    return new Vector3().setFromSpherical(new Spherical(1, 1.47, Math.atan2(-sight.z, sight.x)));
  }
  // The line between the hips stays level in a bow or a somersault, where their forward axis does not.
  const left = new Vector3(1, 0, 0).applyQuaternion(rotationOf(motion, frame, hips));
  const heading = Math.atan2(-left.z, left.x);
  const { round, down } = angles[viewpoint];
  return new Vector3().setFromSpherical(new Spherical(1, down, heading + round));
}

/** Where a following camera looks: the hips without their sway, and never below the standing body's middle. */
export function followedPoint(motion: Motion, frame: number) {
  const now = startOf(motion.times, frame);
  const first = frameAt(motion.times, now - smoothingSeconds);
  const last = frameAt(motion.times, now + smoothingSeconds);
  const mean = new Vector3();
  for (let other = first; other <= last; other++) mean.add(positionOf(motion, other, hips));
  mean.divideScalar(last - first + 1);
  return mean.setY(Math.max(mean.y - 0.1 * motion.heightMetres, 0.5 * motion.heightMetres));
}

/** The sphere to keep in view: round the performer when following, or else round all of their travel. */
export function boundsOf(motion: Motion, frame: number, follow: boolean) {
  const radius = 0.68 * motion.heightMetres;
  if (follow) return { centre: followedPoint(motion, frame), radius };

  const box = new Box3();
  motion.times.forEach((_, other) => box.expandByPoint(positionOf(motion, other, hips)));
  return { centre: box.getCenter(new Vector3()), radius: radius + box.getSize(new Vector3()).length() / 2 };
}
