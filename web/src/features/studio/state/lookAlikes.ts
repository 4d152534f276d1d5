import type { LookAlikeQuery } from "@/shared/api/review";
import { halfOf } from "@/shared/motion/anatomy";
import { keyframeHere } from "./keyframes";
import { type StudioState, viewOf } from "./state";

/** The look whose look-alikes matter now: that of the coming edit, or of the keyframe on show. */
export function wantedLookAlikes(state: StudioState): LookAlikeQuery | null {
  const { motion, frame, playing, lookAlikes, selection, draggedJoint, tab } = state;
  if (playing) return null;
  const joint = draggedJoint?.joint ?? selection;
  if (lookAlikes && joint) return { view: viewOf(state).index, frame, half: halfOf(joint) };
  const half = tab === "keyframes" && keyframeHere(state)?.half;
  return half ? { view: motion.views[0].index, frame, half } : null;
}

/** Those look-alikes, once they are known. */
export function shownLookAlikes(state: StudioState) {
  const [wanted, { lookAlikeMatches }] = [wantedLookAlikes(state), state];
  const isKnown =
    wanted &&
    lookAlikeMatches?.view === wanted.view &&
    lookAlikeMatches.frame === wanted.frame &&
    lookAlikeMatches.half === wanted.half;
  return isKnown ? lookAlikeMatches.intervals : null;
}
