import { Vector3 } from "three";
import { cameraFloats, type Motion, poseFloats, type View } from "./motion";

/** Lays packed poses over a run of frames, in place. */
export function applyPosePatch(motion: Motion, firstFrame: number, packed: Float32Array) {
  const rest = motion.poses.subarray(firstFrame * poseFloats(motion));
  rest.set(packed.subarray(0, rest.length));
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

  function columns(first: number, width: number) {
    const values = new Float32Array(count * width);
    for (let frame = 0, from = first; frame < count; frame++, from += stride)
      values.set(frames.subarray(from, from + width), frame * width);
    return values;
  }
  const moved = (view: View, place: number) => ({
    ...view,
    cameras: columns(poseFloats(before) + place * cameraFloats, cameraFloats),
  });
  const [first, ...others] = before.views;
  const views = [moved(first, 0), ...others.map((view, place) => moved(view, place + 1))] as const;
  return { ...before, revision, skeleton, poses: columns(0, poseFloats(before)), views };
}

export const floatsOf = (base64: string) =>
  new Float32Array(Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0)).buffer);
