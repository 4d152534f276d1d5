import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { read } from "../api/http";
import { takeUrl } from "../api/routes";
import type { Take } from "../api/take";
import { type AnglesJson, plotsOf } from "./plot";

/** Loaded only once it is wanted, and again whenever the take has settled. */
export const usePlots = ({ id, solvedAt }: Take, wanted: boolean) =>
  useQuery({
    queryKey: ["angles", id, solvedAt],
    queryFn: async ({ signal }) => plotsOf(await read<AnglesJson>(`${takeUrl(id)}/angles.json`, signal)),
    enabled: wanted,
    staleTime: Infinity,
    placeholderData: keepPreviousData,
    structuralSharing: false,
    gcTime: 1000,
  });
