import type { KeyframeStatus } from "@/shared/api/annotations";
import type { Keyframe } from "@/shared/api/review";
import type { StudioState } from "./state";

/** Where both halves have one on this frame, it is that of the half last visited. */
export function keyframeHere({ keyframes, frame, keyframeHalf }: StudioState) {
  const here = keyframes?.filter((keyframe) => keyframe.frame === frame);
  return here?.find(({ half }) => half === keyframeHalf) ?? here?.[0];
}

/** Undefined while the keyframe is open. */
export const keyframeStatusOf = (marks: readonly KeyframeStatus[], { half, frame }: Keyframe) =>
  marks.find((status) => status.half === half && status.frame === frame && status.state !== "open");
