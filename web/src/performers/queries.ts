import { useQuery } from "@tanstack/react-query";
import { listPerformers } from "../api/performers";
import { reload } from "../takes/queries";

const queryKey = ["performers"];

export const usePerformers = () => useQuery({ queryKey, queryFn: ({ signal }) => listPerformers(signal) }).data ?? [];

export const reloadPerformers = () => reload(queryKey);
