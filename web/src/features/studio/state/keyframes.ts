import type { KeyframeStatus } from "@/shared/api/annotations";
import type { Keyframe } from "@/shared/api/review";
import type { Studio, StudioState } from "./state";

/** Where both halves have one on this frame, it is that of the half last visited. */
export function keyframeHere({ keyframes, frame, keyframeHalf }: StudioState) {
  const here = keyframes?.filter((keyframe) => keyframe.frame === frame);
  return here?.find(({ half }) => half === keyframeHalf) ?? here?.[0];
}

/** Undefined while the keyframe is open. */
export const keyframeStatusOf = (marks: readonly KeyframeStatus[], { half, frame }: Keyframe) =>
  marks.find((status) => status.half === half && status.frame === frame && status.state !== "open");

export function visitKeyframe(studio: Studio, { frame, half }: Keyframe) {
  studio.setState({ keyframeHalf: half });
  studio.seek(frame);
}

/** In the order of time, round and round. */
export function stepKeyframe(studio: Studio, step: 1 | -1) {
  const state = studio.getState();
  const ordered = (state.keyframes ?? []).toSorted(
    (a, b) => step * (a.frame - b.frame || b.half.localeCompare(a.half)),
  );
  const here = keyframeHere(state);
  const next = here
    ? ordered[ordered.indexOf(here) + 1]
    : ordered.find(({ frame }) => step * (frame - state.frame) > 0);
  const keyframe = next ?? ordered[0];
  if (keyframe) visitKeyframe(studio, keyframe);
  if (!state.selection) studio.openTab("keyframes");
}
