import { halfOf } from "../../motion/anatomy";
import { keyframeHere } from "../review/keyframes";
import type { StudioState } from "../state";

/** The frame and half whose look-alikes matter now: those of the coming edit, or of the keyframe on show. */
export function alikeWanted(state: StudioState) {
  const { frame, playing, lookAlikes, selection, held, tab } = state;
  if (playing) return null;
  const joint = held?.joint ?? selection;
  if (lookAlikes && joint) return { frame, half: halfOf(joint) };
  const half = tab === "keyframes" && keyframeHere(state)?.half;
  return half ? { frame, half } : null;
}

/** Those look-alikes, once they are known. */
export function shownAlike(state: StudioState) {
  const [wanted, { alike }] = [alikeWanted(state), state];
  return wanted && alike?.frame === wanted.frame && alike.half === wanted.half ? alike.stretches : null;
}
