import type { Annotation } from "../../api/board";
import type { Motion, View } from "../../motion/motion";
import { takeFrameOf, videoFrameOf } from "../../motion/videoFrames";

/** An annotation counts frames in its own view's video, and the studio in the take. */
export type InTake<T extends Annotation> = T & { asMade?: T };

/** With the take's frame numbers. It keeps the original, which is what the server knows. */
export function inTake<T extends Annotation>(motion: Motion, annotation: InTake<T>): InTake<T> {
  const view = motion.views.find(({ index }) => index === annotation.view);
  if (!view || view === motion.views[0] || annotation.asMade) return annotation;
  return { ...renumbered(annotation, (frame) => takeFrameOf(motion, view, frame)), asMade: annotation };
}

/** Something said at the take's frames, as an annotation of one view. */
export const inVideo = <T extends { frame: number }>(motion: Motion, view: View, said: T) => ({
  ...renumbered(said, (frame) => videoFrameOf(motion, view, frame)),
  view: view.index,
});

const renumbered = <T extends { frame: number; lastFrame?: number }>(said: T, frameOf: (frame: number) => number) => ({
  ...said,
  frame: frameOf(said.frame),
  ...(said.lastFrame !== undefined && { lastFrame: frameOf(said.lastFrame) }),
});
