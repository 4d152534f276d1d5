import type { Footage, RunOptions, Take } from "@/shared/api/take";
import { retryTake } from "@/shared/api/takeRoutes";

/** Runs a take again with some of its options changed. Its annotations stay. */
export const retryWith = (
  { id, heightMetres, focalLengthMillimetres, performer, footage }: Take,
  change: Partial<Footage>,
  views: Pick<RunOptions, "offsetsSeconds" | "calibration"> = {},
) => retryTake(id, { heightMetres, focalLengthMillimetres, performer, footage: { ...footage, ...change }, ...views });
