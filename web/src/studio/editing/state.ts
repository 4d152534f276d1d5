import type { Board, Half, Presence, Stretch } from "../../api/board";
import type { Keyframe, Look, Question, Review } from "../../api/review";
import { emptyBoard, type Overruling } from "../../board/changes";
import type { Steps } from "../../board/History";

/** A joint on its way to where it belongs, in pixels of the source video. */
export interface HeldJoint {
  joint: string;
  frame: number;
  x: number;
  y: number;
}

/** The part of the studio's state that editing adds to viewing. */
export interface EditingState {
  canEdit: boolean;
  /** The take's `revision` and `solvedRevision`. */
  takeRevision: number;
  solvedRevision: number;
  /** Rises when a quick answer changes the motion's poses in place. */
  posesLaid: number;
  /** The server's board, with what the page still owes it laid on top. */
  board: Board;
  owedCount: number;
  steps: Steps;
  /** Those that the user has not dismissed. */
  overrulings: readonly Overruling[];
  others: readonly Presence[];
  /** Kept here, as selecting a bone takes the panel away from it. */
  commentDraft: string;

  /** A bone, by the joint that starts it. */
  selection: string | null;
  /** What a press on the video would take hold of. */
  hover: { bone?: string; joint?: string } | null;
  held: HeldJoint | null;
  /** The frames chosen on the timeline. */
  span: Stretch | null;
  /** Whether clicks and drags also apply to look-alikes. */
  lookAlikes: boolean;
  alike: (Look & { stretches: Stretch[] }) | null;

  review: Review | null;
  reviewing: boolean;
  question: Question | null;
  skipped: readonly Question[];
  keyframes: Keyframe[] | null;
  keyframeHalf: Half;
}

export const unedited: EditingState = {
  canEdit: true,
  takeRevision: 0,
  solvedRevision: 0,
  posesLaid: 0,
  board: emptyBoard,
  owedCount: 0,
  steps: { done: [], undone: [] },
  overrulings: [],
  others: [],
  commentDraft: "",
  selection: null,
  hover: null,
  held: null,
  span: null,
  lookAlikes: false,
  alike: null,
  review: null,
  reviewing: false,
  question: null,
  skipped: [],
  keyframes: null,
  keyframeHalf: "upper",
};
