export interface Person {
  id: string;
  name: string;
}

/** First and last frame, both included. */
export type FrameInterval = readonly [number, number];

export type Direction = "toward" | "away";
export type BodyHalf = "upper" | "lower";
export type Foot = "left" | "right";
export type Facing = "auto" | Direction | "left" | "right" | `${Direction}${"Left" | "Right"}`;

/** Something that a person says is true of a take. */
export type Annotation = { view: number; frame: number } & (
  | { kind: "depth"; bone: string; direction: Direction; lookAlikes?: true }
  | { kind: "joint"; joint: string; x: number; y: number; lookAlikes?: true }
  | { kind: "swap"; lastFrame: number; part: "body" | "legs" | "arms" }
  | { kind: "foot"; lastFrame: number; foot: Foot; state: "planted" | "free" }
  | { kind: "facing"; direction: Facing }
);

export type StoredAnnotation = Annotation & {
  id: string;
  /** Infinite while it is pending. */
  revision: number;
  author: Person;
  createdAt: string;
  overruledBy: string | null;
};

export interface Comment {
  id: string;
  frame: number;
  text: string;
  author: Person;
  createdAt: string;
}

/** Who looks after a keyframe. */
export interface KeyframeStatus {
  half: BodyHalf;
  frame: number;
  state: "open" | "claimed" | "reviewed";
  by: Person;
  at: string;
}

/** All that people have said of a take, as of one revision. */
export interface AnnotationSnapshot {
  revision: number;
  annotations: readonly StoredAnnotation[];
  comments: readonly Comment[];
  marks: readonly KeyframeStatus[];
}

/** The step from one revision to the next. */
export interface AnnotationChange {
  revision: number;
  added: StoredAnnotation | null;
  removed: string | null;
  /** Each `overruledBy` that changed, by its annotation's id. */
  overruled: Record<string, string | null>;
}

/** The poses near an edit, solved again at once, ahead of the whole take. */
export interface PosePatch {
  revision: number;
  firstFrame: number;
  /** Packed poses, in base64. */
  poses: string;
}

export interface Presence {
  connectionId: string;
  person: Person;
  frame: number;
  /** A joint's name. */
  selection: string | null;
}

export const covers = ([first, last]: FrameInterval, frame: number) => frame >= first && frame <= last;
export const frameCountOf = (intervals: readonly FrameInterval[]) =>
  intervals.reduce((sum, [first, last]) => sum + last - first + 1, 0);
