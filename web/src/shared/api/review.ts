import type { BodyHalf, Direction, Foot, FrameInterval } from "./annotations";

export interface Question {
  bone: string;
  /** Where it is easiest to judge. */
  frame: number;
  firstFrame: number;
  lastFrame: number;
  /** What the motion has now. */
  direction: Direction;
  /** The chance that this is wrong. */
  doubt: number;
  stake: number;
}

/** Where the motion is unsure, and what became of the annotations. */
export interface Review {
  revision: number;
  solvedRevision: number;
  /** Best first. */
  questions: Question[];
  /** Metres, a frame. */
  doubt: number[];
  planted: Record<Foot, FrameInterval[]>;
  /** How far each depth click holds and each drag was carried, by its id. */
  reaches: Record<string, FrameInterval>;
  /** Where each carried drag was found, in pixels, for each frame of its reach. */
  trails: Record<string, [number, number][]>;
  unmet: string[];
}

export interface Keyframe {
  frame: number;
  half: BodyHalf;
  /** Of the take's frames, those that look like this one. */
  share: number;
  /** Those that look like this one or one listed before it. */
  shareSoFar: number;
}

/** Half of the body at one of the take's frames, as one view sees it. */
export interface LookAlikeQuery {
  /** The view's index. */
  view: number;
  frame: number;
  half: BodyHalf;
}
