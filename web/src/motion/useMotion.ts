import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { motionUrl, read } from "../api/routes";
import type { Take } from "../api/take";
import { motionFromJson, type MotionJson } from "./motionJson";

/** A take's latest result. The one before stays on show while a newer one loads. */
export const useMotion = ({ id, solvedAt }: Take) =>
  useQuery({
    queryKey: ["motion", id, solvedAt],
    queryFn: async ({ signal }) => motionFromJson(await read<MotionJson>(motionUrl(id, "json"), signal)),
    staleTime: Infinity,
    placeholderData: keepPreviousData,
    // A long take is tens of megabytes: too much to compare, or to keep once its page is left.
    structuralSharing: false,
    gcTime: 1000,
  });
