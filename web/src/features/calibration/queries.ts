import { useQuery } from "@tanstack/react-query";
import { listCalibrations } from "@/shared/api/calibrations";
import { reload } from "@/shared/api/queries";

const queryKey = ["calibrations"];

/** Asks again each second while one is unfinished, as the hub speaks only of takes. */
export const useCalibrations = () =>
  useQuery({
    queryKey,
    queryFn: ({ signal }) => listCalibrations(signal),
    refetchInterval: ({ state }) => state.data?.some(({ status }) => ["queued", "running"].includes(status)) && 1000,
  });

export const reloadCalibrations = () => reload(queryKey);
