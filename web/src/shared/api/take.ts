export type TakeStatus = "queued" | "running" | "done" | "failed" | "cancelled";

export type Stage = "ingest" | "track" | "solve";

export type Tracker = "neural" | "silhouette" | "keyframes";

/** How much time the neural tracker takes. */
export type Preset = "balanced" | "best";

export type Role = "viewer" | "editor" | "owner";

/** What the user knows about a take. Whatever is null is estimated. */
export interface CaptureOptions {
  heightMetres: number | null;
  /** As its 35 mm equivalent. */
  focalLengthMillimetres: number | null;
}

/** A performer's bones, by the names in docs/formats.md. */
export interface BoneLengths {
  lengthsMetres: Record<string, number>;
}

/** Which frames of a file are used, and whom to follow in them. */
export interface Footage {
  /** On the file's clock. */
  startSeconds: number | null;
  endSeconds: number | null;
  framesPerSecond: number | null;
  /** Of the picture in which keypoints were found. */
  width: number | null;
  height: number | null;
  /** A pixel, at a time on the take's clock. */
  person: { x: number; y: number; seconds: number } | null;
  tracker: Tracker;
  preset: Preset;
  /** Around the figure, for the keyframe tracker: pixels, at a time on the take's clock. */
  box: { x: number; y: number; width: number; height: number; seconds: number; pictureWidth: number | null } | null;
}

/** All that a run goes by. */
export interface RunOptions extends CaptureOptions {
  performer: BoneLengths | null;
  footage: Footage;
  /** For each view, how long after the first it started; null to find that. Left out, they stay. */
  offsetsSeconds?: (number | null)[];
  /** The text of a calibration file, or empty for none. Left out, it stays. */
  calibration?: string;
}

export interface Take extends RunOptions {
  id: string;
  name: string;
  /** The user's. */
  role: Role;
  status: TakeStatus;
  /** From 0 to 1, over all stages. */
  progress: number;
  stage: Stage | null;
  error: string | null;
  /** Set on a failed take that goes on by itself once joints are marked. */
  waitsFor: "marks" | null;
  revision: number;
  /** Null until there is a result. */
  solvedRevision: number | null;
  /** Why the latest revision could not be solved. */
  settleError: string | null;
  /** When the result last changed. */
  solvedAt: string | null;
  createdAt: string;
  views: { name: string | null; offsetSeconds: number | null }[];
  hasCalibration: boolean;
  durationSeconds: number | null;
  frameCount: number | null;
  hasVideo: boolean;
  /** Changes when the body does. Null before there is a motion, and while the body is being fitted. */
  bodyVersion: string | null;
  /** Of two copies of a take, the higher is the newer. */
  version: number;
}

export interface TakeList {
  items: Take[];
  total: number;
}

export interface Queue {
  waiting: number;
  /** By a take's id; 1 is next. */
  positions: Record<string, number>;
}

export const isEditable = (take: Take) => take.role !== "viewer";
export const isOwned = (take: Take) => take.role === "owner";
export const isWorking = (take: Take) => take.status === "queued" || take.status === "running";

export const hasResult = (take: Take) => take.solvedRevision !== null;
