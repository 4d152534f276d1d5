import type { Annotation } from "@/shared/api/annotations";
import { jointNamed } from "@/shared/motion/anatomy";
import { Camera } from "@/shared/motion/camera";
import { positionOf } from "@/shared/motion/motion";
import { jointOf } from "@/features/annotations/descriptions";
import { clampFrame, viewOf } from "../state/state";
import { playbackActions } from "./playbackActions";
import type { Store } from "./Store";
import { videoActions } from "./videoActions";

/** What the next edit is about: a bone, a span of frames, or a joint that is being dragged. */
export function selectionActions(store: Store) {
  const { get, set } = store;
  const { seek } = playbackActions(store);
  const { showView } = videoActions(store);

  /** The frames between two, in either order. */
  function selectSpan(from: number, to: number) {
    if (!get().canEdit) return;
    const [a, b] = [clampFrame(get().motion, from), clampFrame(get().motion, to)];
    const span = [Math.min(a, b), Math.max(a, b)] as const;
    set({ span, selection: null, reviewing: false, question: null, tab: "edit", showPanel: true });
  }

  return {
    /** Selects a bone and shows its two solutions. A viewpoint that the user chose is left alone. */
    select: (selection: string | null) => {
      set({ selection, draggedJoint: null });
      if (!selection || !get().canEdit) return;
      set({ tab: "edit", showPanel: true });
      if (get().viewpoint === "orbit") set({ viewpoint: "across" });
    },

    selectSpan,

    /** Moves one end of the span to the playhead; the other gives way if it must. */
    moveSpanEnd(end: "first" | "last") {
      const { span, frame } = get();
      const [first, last] = span ?? [frame, frame];
      selectSpan(frame, end === "first" ? Math.max(last, frame) : Math.min(first, frame));
    },

    clearSpan: () => set({ span: null }),

    /** Also dismisses the conflicts on show. */
    clearSelection: () => set({ selection: null, span: null, conflicts: [] }),

    /** Goes to an annotation, given at the take's frames, and selects what it is about. */
    goToAnnotation(annotation: Annotation) {
      const place = get().motion.views.findIndex(({ index }) => index === annotation.view);
      showView(Math.max(0, place));
      seek(annotation.frame);
      set({
        selection: jointOf(annotation),
        span: "lastFrame" in annotation ? [annotation.frame, annotation.lastFrame] : null,
      });
    },

    setHover({ bone, joint }: { bone?: string; joint?: string }) {
      const before = get().hover;
      if (bone !== before?.bone || joint !== before?.joint) set({ hover: bone ? { bone, joint } : null });
    },

    /** Takes hold of a joint where the picture shows it. */
    startDrag(joint: string) {
      const { motion, frame, canEdit } = get();
      const pixel = new Camera(viewOf(get()), frame).project(positionOf(motion, frame, jointNamed(motion, joint)));
      if (pixel && canEdit) set({ draggedJoint: { joint, frame, ...pixel }, playing: false });
    },

    /** In pixels of the source video. A joint may leave the picture, though not by more than the picture's size. */
    moveDrag(right: number, down: number) {
      const { draggedJoint } = get();
      if (!draggedJoint) return;
      const within = (value: number, size: number) => Math.max(-size, Math.min(value, 2 * size));
      const { width, height } = viewOf(get());
      set({
        draggedJoint: {
          ...draggedJoint,
          x: within(draggedJoint.x + right, width),
          y: within(draggedJoint.y + down, height),
        },
      });
    },

    endDrag: () => set({ draggedJoint: null }),
  };
}
