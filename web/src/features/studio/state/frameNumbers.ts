import type { Annotation } from "@/shared/api/annotations";
import type { Motion, View } from "@/shared/motion/motion";
import { takeFrameOf, videoFrameOf } from "@/shared/motion/videoFrames";

/** An annotation counts frames in its own view's video, and the studio in the take. */
export function toTakeFrames<T extends Annotation>(motion: Motion, annotation: T): T {
  const view = motion.views.find(({ index }) => index === annotation.view);
  if (!view || view === motion.views[0]) return annotation;
  return renumbered(annotation, (frame) => takeFrameOf(motion, view, frame));
}

/** Something said at the take's frames, as an annotation of one view. */
export const toVideoFrames = <T extends { frame: number }>(motion: Motion, view: View, said: T) => ({
  ...renumbered(said, (frame) => videoFrameOf(motion, view, frame)),
  view: view.index,
});

const renumbered = <T extends { frame: number; lastFrame?: number }>(said: T, frameOf: (frame: number) => number) => ({
  ...said,
  frame: frameOf(said.frame),
  ...(said.lastFrame !== undefined && { lastFrame: frameOf(said.lastFrame) }),
});
