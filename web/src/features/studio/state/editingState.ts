import type { AnnotationSnapshot, BodyHalf, FrameInterval, Presence } from "@/shared/api/annotations";
import type { Keyframe, LookAlikeQuery, Question, Review } from "@/shared/api/review";
import { type Conflict, emptySnapshot } from "@/features/annotations/changes";
import type { Steps } from "@/features/annotations/History";

/** A joint on its way to where it belongs, in pixels of the source video. */
export interface DraggedJoint {
  joint: string;
  frame: number;
  x: number;
  y: number;
}

/** The part of the studio's state that editing adds to viewing. */
export interface EditingState {
  canEdit: boolean;
  /** The take's, which the motion on show may trail. */
  solvedRevision: number;
  /** Rises when a pose patch changes the motion's poses in place. */
  patchCount: number;
  /** The server's, with the user's pending changes laid on top. */
  snapshot: AnnotationSnapshot;
  pendingCount: number;
  steps: Steps;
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
  keyframes: Keyframe[] | null;
  keyframeHalf: BodyHalf;
}

export const unedited: EditingState = {
  canEdit: true,

  solvedRevision: 0,
  patchCount: 0,
  snapshot: emptySnapshot,
  pendingCount: 0,
  steps: { done: [], undone: [] },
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
