import type { Annotation, StoredAnnotation, Stretch } from "../../api/board";
import type { Review } from "../../api/review";
import { boneWords, jointWords } from "../../motion/anatomy";
import { capitalised } from "../../ui/format";
import { facingWords } from "./facings";
import type { InTake } from "../views/inTake";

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
export const subjectOf = (annotation: Annotation) =>
  annotation.kind === "depth" ? annotation.bone : annotation.kind === "joint" ? annotation.joint : null;

/** The frames that it speaks for: a range's own, or as far as a click holds or a drag was carried. */
export const reachOf = (annotation: StoredAnnotation, review: Review | null): Stretch =>
  review?.reaches[annotation.id] ?? [
    annotation.frame,
    "lastFrame" in annotation ? annotation.lastFrame : annotation.frame,
  ];

export type Standing = "owed" | "overruled" | "unmet" | "standing";

export function standingOf({ id, revision, overruledBy }: StoredAnnotation, review: Review | null): Standing {
  if (revision === Infinity) return "owed";
  return overruledBy ? "overruled" : review?.unmet.includes(id) ? "unmet" : "standing";
}

/** Without what the server added. */
export function bare(shown: InTake<StoredAnnotation>) {
  const stored = shown.asMade ?? shown;
  const added = ["id", "revision", "author", "createdAt", "overruledBy"];
  return Object.fromEntries(Object.entries(stored).filter(([field]) => !added.includes(field))) as Annotation;
}
