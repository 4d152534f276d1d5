import type { Annotation, FrameInterval, StoredAnnotation } from "@/shared/api/annotations";
import type { Review } from "@/shared/api/review";
import { boneWords, jointWords } from "@/shared/motion/anatomy";
import { capitalised } from "@/shared/ui/format";
import { facingWords } from "./facings";

export function describe(annotation: Annotation) {
  switch (annotation.kind) {
    case "depth":
      return capitalised(`${boneWords(annotation.bone)} ${annotation.direction}`);
    case "joint":
      return capitalised(`${jointWords(annotation.joint)} moved`);
    case "swap":
      return annotation.part === "body" ? "Sides swapped" : capitalised(`${annotation.part} swapped`);
    case "foot":
      return capitalised(`${annotation.foot} foot ${annotation.state}`);
    case "facing":
      return `Faces ${facingWords[annotation.direction]}`;
  }
}

/** The joint that it is about, if it is about one. */
export const jointOf = (annotation: Annotation) =>
  annotation.kind === "depth" ? annotation.bone : annotation.kind === "joint" ? annotation.joint : null;

/** The frames that it speaks for: a range's own, or as far as a click holds or a drag was carried. */
export const reachOf = (annotation: StoredAnnotation, review: Review | null): FrameInterval =>
  review?.reaches[annotation.id] ?? [
    annotation.frame,
    "lastFrame" in annotation ? annotation.lastFrame : annotation.frame,
  ];

export type AnnotationStatus = "pending" | "overruled" | "unmet" | "applied";

export function statusOf({ id, revision, overruledBy }: StoredAnnotation, review: Review | null): AnnotationStatus {
  if (revision === Infinity) return "pending";
  return overruledBy ? "overruled" : review?.unmet.includes(id) ? "unmet" : "applied";
}
