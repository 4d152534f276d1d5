import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { getAngles } from "@/shared/api/results";
import type { Take } from "@/shared/api/take";
import { labelsOf, plotsOf } from "./plot";

/** Of every angle. The first frame is enough to learn them. */
export const useLabels = ({ id }: Take) =>
  useQuery({
    queryKey: ["angle labels"],
    queryFn: async ({ signal }) => labelsOf(await getAngles(id, { end: "0.0001" }, signal)),
    staleTime: Infinity,
  });

/** Only those asked for, since all of a long take's are megabytes. They load again whenever the take has settled. */
export function usePlots({ id, solvedAt }: Take, labels: string[]) {
  return useQuery({
    queryKey: ["angles", id, solvedAt, labels],
    queryFn: async ({ signal }) => plotsOf(await getAngles(id, { label: labels }, signal)),
    enabled: labels.length > 0,
    staleTime: Infinity,
    placeholderData: keepPreviousData,
    structuralSharing: false,
    gcTime: 1000,
  });
}
