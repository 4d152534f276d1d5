import { Quaternion, Vector3 } from "three";
import { hips, type Motion, type View } from "./motion";

const cameraFloats = 8;
const poseFloats = ({ skeleton }: Motion) => 3 + 4 * skeleton.length;

/** Lays packed poses (the hips' place, then each joint's turn) over a run of frames, in place. */
export function retouch(motion: Motion, firstFrame: number, packed: Float32Array) {
  const stride = poseFloats(motion);
  const count = Math.min(packed.length / stride, motion.times.length - firstFrame);
  writePoses(motion, firstFrame, count, packed, stride);
}

/** The same footage with the skeleton, poses and cameras of `GET /poses`; null if they are of other footage. */
export function withPoses(before: Motion, revision: number, packed: Float32Array): Motion | null {
  let at = 0;
  const nextVector = () => new Vector3().fromArray(packed, 3 * at++);
  const skeleton = before.skeleton
    .map((joint) => ({ ...joint, offset: nextVector() }))
    .map((joint) => ({ ...joint, tip: joint.tip && nextVector() }));
  const frames = packed.subarray(3 * at);
  const [count, stride] = [before.times.length, poseFloats(before) + cameraFloats * before.views.length];
  if (frames.length !== count * stride) return null;

  const moved = (old: View, place: number) => {
    const view = {
      ...old,
      focalPixels: new Float32Array(count),
      cameraRotations: new Float32Array(4 * count),
      cameraTranslations: new Float32Array(3 * count),
    };
    for (let frame = 0; frame < count; frame++) {
      const camera = frame * stride + poseFloats(before) + place * cameraFloats;
      view.focalPixels[frame] = frames[camera] as number;
      view.cameraRotations.set(frames.subarray(camera + 1, camera + 5), 4 * frame);
      view.cameraTranslations.set(frames.subarray(camera + 5, camera + 8), 3 * frame);
    }
    return view;
  };
  const [first, ...otherViews] = before.views;
  const motion: Motion = {
    ...before,
    revision,
    skeleton,
    positions: new Float32Array(3 * count * skeleton.length),
    rotations: new Float32Array(4 * count * skeleton.length),
    views: [moved(first, 0), ...otherViews.map((view, place) => moved(view, place + 1))],
  };
  writePoses(motion, 0, count, frames, stride);
  return motion;
}

export const floatsOf = (base64: string) =>
  new Float32Array(Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0)).buffer);

/** Forward kinematics. It allocates nothing a frame, as a long take has a million joints to place. */
function writePoses(motion: Motion, firstFrame: number, count: number, packed: Float32Array, stride: number) {
  const { skeleton, positions, rotations } = motion;
  const world = skeleton.map(() => ({ place: new Vector3(), turn: new Quaternion() }));
  for (let index = 0; index < count; index++) {
    const [from, to] = [index * stride, (firstFrame + index) * skeleton.length];
    skeleton.forEach(({ parent, offset }, joint) => {
      const { place, turn } = world[joint] as (typeof world)[number];
      const above = world[parent ?? -1];
      turn.fromArray(packed, from + 3 + 4 * joint).toArray(rotations, 4 * (to + joint));
      if (joint === hips || !above) {
        place.fromArray(packed, from);
      } else {
        place.copy(offset).applyQuaternion(above.turn).add(above.place);
        turn.premultiply(above.turn);
      }
      place.toArray(positions, 3 * (to + joint));
    });
  }
}
