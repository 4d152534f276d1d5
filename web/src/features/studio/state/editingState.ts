import type { BodyHalf, FrameInterval, Presence } from "@/shared/api/annotations";
import type { Keyframe, LookAlikeQuery, Question, Review } from "@/shared/api/review";
import type { Conflict } from "@/features/annotations/changes";
import { type EditState, noEdits } from "@/features/annotations/EditSession";

/** A joint on its way to where it belongs, in pixels of the source video. */
export interface DraggedJoint {
  joint: string;
  frame: number;
  x: number;
  y: number;
}

/** The part of the studio's state that editing adds to viewing. */
export interface EditingState extends EditState {
  canEdit: boolean;
  /** The take's, which the motion on show may trail. */
  solvedRevision: number;
  /** Rises when a pose patch changes the motion's poses in place. */
  patchCount: number;
  /** Those that the user has not dismissed. */
  conflicts: readonly Conflict[];
  others: readonly Presence[];
  /** Kept here, as selecting a bone takes the panel away from it. */
  commentDraft: string;

  /** A bone, by the joint that starts it. */
  selection: string | null;
  /** What a press on the video would take hold of. */
  hover: { bone?: string; joint?: string } | null;
  draggedJoint: DraggedJoint | null;
  /** The frames chosen on the timeline. */
  span: FrameInterval | null;
  /** Whether clicks and drags also apply to look-alikes. */
  lookAlikes: boolean;
  lookAlikeMatches: (LookAlikeQuery & { intervals: FrameInterval[] }) | null;

  review: Review | null;
  reviewing: boolean;
  question: Question | null;
  skipped: readonly Question[];
  keyframes: readonly Keyframe[] | null;
  keyframeHalf: BodyHalf;
}

export const unedited: EditingState = {
  ...noEdits,
  canEdit: true,
  solvedRevision: 0,
  patchCount: 0,
  conflicts: [],
  others: [],
  commentDraft: "",
  selection: null,
  hover: null,
  draggedJoint: null,
  span: null,
  lookAlikes: false,
  lookAlikeMatches: null,
  review: null,
  reviewing: false,
  question: null,
  skipped: [],
  keyframes: null,
  keyframeHalf: "upper",
};
