import { retryTake } from "../api/routes";
import type { Footage, Take } from "../api/take";

/** Runs a take again with some of its footage options changed. Its annotations stay. */
export const retryWith = (
  { id, heightMetres, focalLengthMillimetres, performer, footage }: Take,
  change: Partial<Footage>,
) => retryTake(id, { heightMetres, focalLengthMillimetres, performer, footage: { ...footage, ...change } });
