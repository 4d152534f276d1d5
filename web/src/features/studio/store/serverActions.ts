import type { FrameInterval, PosePatch, Presence } from "@/shared/api/annotations";
import type { Silhouettes } from "@/shared/api/results";
import type { Keyframe, LookAlikeQuery, Review } from "@/shared/api/review";
import type { Motion } from "@/shared/motion/motion";
import { applyPosePatch, floatsOf } from "@/shared/motion/poses";
import type { BodyShape } from "@/shared/motion/useBody";
import type { Conflict } from "@/features/annotations/changes";
import type { EditState } from "@/features/annotations/EditSession";
import { currentConflicts } from "../state/conflicts";
import { toTakeFrames } from "../state/frameNumbers";
import { clampFrame } from "../state/state";
import { wholeTake } from "../state/visibleRange";
import type { Store } from "./Store";

/** What the server says of the take. */
export const serverActions = ({ get, set }: Store) => ({
  /** Swaps in a newer result, and keeps the user's place. */
  showMotion(motion: Motion) {
    const before = get();
    set({
      motion,
      view: before.view < motion.views.length ? before.view : 0,
      frame: clampFrame(motion, before.frame),
      shownFrame: clampFrame(motion, before.shownFrame),
      range: motion.times.length === before.motion.times.length ? before.range : wholeTake(motion.times.length),
    });
  },

  /** In place, since a long take's poses are too many to copy for each edit. */
  applyPosePatches(patches: readonly PosePatch[]) {
    const { motion, patchCount } = get();
    for (const { firstFrame, poses } of patches) applyPosePatch(motion, firstFrame, floatsOf(poses));
    if (patches.length > 0) set({ patchCount: patchCount + 1 });
  },

  expectRevision: (solvedRevision: number) => set({ solvedRevision }),

  allowEditing: (canEdit: boolean) =>
    set({ canEdit, draggedJoint: null, span: null, reviewing: false, question: null }),

  /** With the annotations renumbered to the take's frames. */
  showEdits({ snapshot, pendingCount, steps }: EditState) {
    const annotations = snapshot.annotations.map((one) => toTakeFrames(get().motion, one));
    set({ snapshot: { ...snapshot, annotations }, pendingCount, steps });
  },

  addConflicts: (added: readonly Conflict[]) => set({ conflicts: [...get().conflicts, ...added] }),

  dismissConflict: (conflict: Conflict) =>
    set({ conflicts: currentConflicts(get()).filter((other) => other !== conflict) }),

  showPresence: (others: readonly Presence[]) => set({ others }),

  showBody: (body: BodyShape) => set({ body }),

  showSilhouettes: (silhouettes: Silhouettes[]) => set({ silhouettes }),

  showReview: (review: Review) => set({ review }),

  showKeyframes: (keyframes: Keyframe[]) => set({ keyframes }),

  showLookAlikes: (query: LookAlikeQuery, intervals: FrameInterval[]) =>
    set({ lookAlikeMatches: { ...query, intervals } }),
});
