import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { read } from "@/shared/api/http";
import type { Take } from "@/shared/api/take";
import { takeUrl } from "@/shared/api/takeRoutes";
import { type AnglesJson, labelsOf, plotsOf } from "./plot";

const getAngles = (id: string, query: string[][], signal: AbortSignal) =>
  read<AnglesJson>(`${takeUrl(id)}/angles.json?${new URLSearchParams(query)}`, signal);

/** Of every angle. The first frame is enough to learn them. */
export const useLabels = ({ id }: Take) =>
  useQuery({
    queryKey: ["angle labels"],
    queryFn: async ({ signal }) => labelsOf(await getAngles(id, [["end", "0.0001"]], signal)),
    staleTime: Infinity,
  });

/** Only those asked for, since all of a long take's are megabytes. They load again whenever the take has settled. */
export function usePlots({ id, solvedAt }: Take, labels: string[]) {
  const query = labels.map((label) => ["label", label]);
  return useQuery({
    queryKey: ["angles", id, solvedAt, labels],
    queryFn: async ({ signal }) => plotsOf(await getAngles(id, query, signal)),
    enabled: labels.length > 0,
    staleTime: Infinity,
    placeholderData: keepPreviousData,
    structuralSharing: false,
    gcTime: 1000,
  });
}
