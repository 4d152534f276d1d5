import { retryTake } from "../api/routes";
import type { Footage, RunOptions, Take } from "../api/take";

/** Runs a take again with some of its options changed. Its annotations stay. */
export const retryWith = (
  { id, heightMetres, focalLengthMillimetres, performer, footage }: Take,
  change: Partial<Footage>,
  views: Pick<RunOptions, "offsetsSeconds" | "calibration"> = {},
) => retryTake(id, { heightMetres, focalLengthMillimetres, performer, footage: { ...footage, ...change }, ...views });
