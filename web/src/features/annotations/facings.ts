import type { Annotation, Facing, StoredAnnotation } from "@/shared/api/annotations";

/** In the order of a turn. Left and right are the picture's. */
export const facingWords: Record<Facing, string> = {
  auto: "as the tracker guesses",
  toward: "the camera",
  towardRight: "half right",
  right: "right",
  awayRight: "away and right",
  away: "away",
  awayLeft: "away and left",
  left: "left",
  towardLeft: "half left",
};

/** The facing that holds at a frame of a view: the last one said at or before it. */
export const facingAt = (annotations: readonly StoredAnnotation[], view: number, frame: number) =>
  annotations
    .filter((one): one is StoredAnnotation & Extract<Annotation, { kind: "facing" }> => one.kind === "facing")
    .filter((one) => one.view === view && one.frame <= frame)
    .toSorted((a, b) => a.frame - b.frame)
    .at(-1);
