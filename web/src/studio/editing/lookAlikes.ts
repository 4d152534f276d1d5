import type { Look } from "../../api/review";
import { halfOf } from "../../motion/anatomy";
import { keyframeHere } from "../review/keyframes";
import { type StudioState, viewOf } from "../state";

/** The look whose look-alikes matter now: that of the coming edit, or of the keyframe on show. */
export function alikeWanted(state: StudioState): Look | null {
  const { motion, frame, playing, lookAlikes, selection, held, tab } = state;
  if (playing) return null;
  const joint = held?.joint ?? selection;
  if (lookAlikes && joint) return { view: viewOf(state).index, frame, half: halfOf(joint) };
  const half = tab === "keyframes" && keyframeHere(state)?.half;
  return half ? { view: motion.views[0].index, frame, half } : null;
}

/** Those look-alikes, once they are known. */
export function shownAlike(state: StudioState) {
  const [wanted, { alike }] = [alikeWanted(state), state];
  const isKnown = wanted && alike?.view === wanted.view && alike.frame === wanted.frame && alike.half === wanted.half;
  return isKnown ? alike.stretches : null;
}
