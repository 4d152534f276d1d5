import type { Schemas } from "./routeTypes";

export type Take = Schemas["TakeResource"];
export type TakeList = Schemas["TakePage"];
export type Tracker = Schemas["Tracker"];
export type Preset = Schemas["Preset"];
export type Role = Schemas["Role"];
export type BoneLengths = Schemas["BuildResource"];
export type Footage = Schemas["FootageOptionsResource"];
export type Stage = NonNullable<Schemas["TakeStage"]>;

/** What the user knows about a take. Whatever is null is estimated. */
export type CaptureOptions = Pick<Take, "heightMetres" | "focalLengthMillimetres">;

/** All that a run goes by. */
export type RunOptions = CaptureOptions &
  Pick<Take, "performer" | "footage"> &
  Pick<Schemas["RetryRequest"], "offsetsSeconds" | "calibration">;

export const isEditable = (take: Take) => take.role !== "viewer";
export const isOwned = (take: Take) => take.role === "owner";
export const isWorking = (take: Take) => take.status === "queued" || take.status === "running";

export const hasResult = (take: Take) => take.solvedRevision !== null;

export type EarlierResult = Take["earlierResults"][number];

/** The options that the user last asked for. Those of a retry that failed are there to be mended. */
export const lastAsked = (take: Take): Take => (take.status === "failed" ? { ...take, ...take.attempted } : take);

/** Whether a retry would use another solver or tracker than made the motion. */
export const isOutdated = (take: Take) => take.hasOutdatedSolver || take.hasOutdatedTracker;
