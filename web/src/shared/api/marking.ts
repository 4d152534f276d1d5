import { read } from "./http";
import { takeUrl } from "./takeRoutes";

/** What the keyframe tracker asks to have marked in one view. Places are pixels of the source video. */
export interface Marking {
  view: number;
  width: number;
  height: number;
  /** Null once there are enough marks for a motion. */
  need: string | null;
  neededFrames: number;
  /** Whether the guesses come from marked frames. */
  isCarried: boolean;
  frames: FrameToMark[];
}

export interface FrameToMark {
  frame: number;
  /** A time at which the preview shows it. */
  seconds: number;
  shareSoFar: number;
  centre: [number, number];
  figureHeight: number;
  guess: Record<string, [number, number]>;
}

export const getMarking = (take: string, signal: AbortSignal) => read<Marking[]>(`${takeUrl(take)}/marking`, signal);
