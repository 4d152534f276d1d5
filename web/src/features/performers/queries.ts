import { useQuery } from "@tanstack/react-query";
import { listPerformers } from "@/shared/api/performers";
import { reload } from "@/shared/api/queries";

const queryKey = ["performers"];

export const usePerformers = () => useQuery({ queryKey, queryFn: ({ signal }) => listPerformers(signal) }).data ?? [];

export const reloadPerformers = () => reload(queryKey);
