import type { Schemas } from "./routeTypes";

export type Person = Schemas["Person"];
export type Direction = Schemas["DepthDirection"];
export type BodyHalf = Schemas["BodyHalf"];
export type Foot = Schemas["Side"];
export type Annotation = Schemas["Annotation"];
export type Comment = Schemas["CommentResource"];
export type Presence = Schemas["Presence"];
export type Facing = Schemas["FacingAnnotation"]["direction"];
export type FootContact = Schemas["FootAnnotation"]["state"];
export type SwapPart = Schemas["SwapPart"];

/** While it is pending, the page gives it an infinite revision. */
export type StoredAnnotation = Schemas["AnnotationResource"];

/** Who looks after a keyframe. */
export type KeyframeStatus = Schemas["MarkResource"];

/** All that people have said of a take, as of one revision. */
export type AnnotationSnapshot = Schemas["Board"];

/** The step from one revision to the next. */
export type AnnotationChange = Schemas["AnnotatedMessage"];

/** The poses near an edit, solved again at once, ahead of the whole take. */
export type PosePatch = Schemas["RetouchedMessage"];

/** First and last frame, both included. */
export type FrameInterval = readonly [number, number];

export const covers = ([first, last]: FrameInterval, frame: number) => frame >= first && frame <= last;
export const frameCountOf = (intervals: readonly FrameInterval[]) =>
  intervals.reduce((sum, [first, last]) => sum + last - first + 1, 0);
