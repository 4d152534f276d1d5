import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { useState } from "react";
import { getPackedMotion } from "@/shared/api/results";
import type { Take } from "@/shared/api/take";
import { motionFromPacked } from "./packedMotion";

/** The result of a take's latest run, and the origin that its frames count from. The one before stays on show while a newer one loads. */
export const useMotion = (take: Take) =>
  useQuery({
    queryKey: ["motion", take.id, useRunEnd(take)],
    queryFn: async ({ signal }) => ({
      motion: motionFromPacked(await getPackedMotion(take.id, signal)),
      frameOrigin: take.frameOrigin,
    }),
    staleTime: Infinity,
    placeholderData: keepPreviousData,
    // A long take is tens of megabytes: too much to compare, or to keep once its page is left.
    structuralSharing: false,
    gcTime: 1000,
  });

/**
 * `solvedAt`, but for the settling after an edit: that changes only the poses, which the studio fetches alone.
 * The other trackers go by the edits, so there the keypoints may have changed too.
 */
function useRunEnd(take: Take) {
  const [seen, setSeen] = useState({ take, runEnd: take.solvedAt });
  if (take === seen.take) return seen.runEnd;
  const runEnd = take.solvedAt === seen.take.solvedAt || onlySettled(seen.take, take) ? seen.runEnd : take.solvedAt;
  setSeen({ take, runEnd });
  return runEnd;
}

const onlySettled = (before: Take, after: Take) =>
  before.solvedRevision !== after.solvedRevision &&
  after.footage.tracker === "neural" &&
  before.status === after.status &&
  before.frameOrigin === after.frameOrigin &&
  before.frameCount === after.frameCount &&
  before.earlierResults[0]?.id === after.earlierResults[0]?.id &&
  before.heightMetres === after.heightMetres &&
  before.focalLengthMillimetres === after.focalLengthMillimetres;
