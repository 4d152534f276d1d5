import type { MotionJson } from "@/shared/api/results";
import type { Motion, View } from "./motion";
import { motionFromJson } from "./motionJson";
import { withPoses } from "./poses";

/** Reads `GET /packed`: the motion JSON of the first frame alone, and then every frame as numbers that need no parsing. */
export function motionFromPacked(bytes: ArrayBuffer): Motion {
  const [headLength = 0, frameCount = 0] = new Int32Array(bytes, 0, 2);
  const json = JSON.parse(new TextDecoder().decode(new Uint8Array(bytes, 8, headLength))) as MotionJson;
  const head = motionFromJson(json);
  // Copies, since a view would keep all the bytes alive.
  const times = new Float64Array(bytes, 8 + headLength, frameCount).slice();
  let rest = new Float32Array(bytes, 8 + headLength + times.byteLength);
  const take = (aFrame: number) => {
    const taken = rest.slice(0, aFrame * frameCount);
    rest = rest.subarray(taken.length);
    return taken;
  };

  const observed = Uint8Array.from(take(1));
  const whole = (view: View) => ({ ...view, keypoints: take(view.keypoints.length) });
  const [first, ...others] = head.views;
  const views: Motion["views"] = [{ ...whole(first), videoTimes: times }, ...others.map(whole)];
  const motion = withPoses({ ...head, times, observed, views }, head.revision, rest);
  if (!motion) throw new Error("The motion arrived incomplete.");
  return motion;
}
