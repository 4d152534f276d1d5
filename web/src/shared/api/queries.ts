import { keepPreviousData, QueryClient, useQuery } from "@tanstack/react-query";
import type { Take, TakeList } from "./take";
import { getTake, listTakes } from "./takeRoutes";

export const takesPerPage = 24;

export const queryKeys = {
  all: ["takes"],
  lists: ["takes", "list"],
  queue: ["takes", "queue"],
  session: ["session"],
  take: (id: string) => ["takes", "one", id],
};

/** Nothing polls: a page loads its data when it opens, the hub announces changes, and a reconnect reloads. */
export const queryClient = new QueryClient({
  defaultOptions: {
    // The browser's idea of being offline says nothing about a server on the same machine.
    queries: { retry: false, refetchOnWindowFocus: false, networkMode: "always" },
    mutations: { networkMode: "always" },
  },
});

/** @param page Counted from 1. */
export const useTakeList = (page: number) =>
  useQuery({
    queryKey: [...queryKeys.lists, page],
    queryFn: ({ signal }) => listTakes((page - 1) * takesPerPage, takesPerPage, signal),
    placeholderData: keepPreviousData,
  });

export const useTake = (id: string) =>
  useQuery({ queryKey: queryKeys.take(id), queryFn: ({ signal }) => getTake(id, signal) });

/** Reloads what lies under a key. A request under way is dropped first, as its answer may predate the change. */
export async function reload(queryKey: readonly string[]) {
  await queryClient.cancelQueries({ queryKey });
  await queryClient.invalidateQueries({ queryKey });
}

export const reloadTake = (id: string) => Promise.all([reload(queryKeys.lists), reload(queryKeys.take(id))]);

/** Takes in an announcement from the hub. */
export function applyChange(take: Take) {
  const newer = (known: Take) => (known.id === take.id && known.version <= take.version ? take : known);
  queryClient.setQueryData<Take>(queryKeys.take(take.id), (known) => known && newer(known));
  queryClient.setQueriesData<TakeList>({ queryKey: queryKeys.lists }, (list) =>
    list?.items.some(({ id }) => id === take.id) ? { ...list, items: list.items.map(newer) } : undefined,
  );

  // More news follows progress. Anything else may be the last, or be of a take that no list holds yet.
  if (take.status !== "running") void reloadTake(take.id);
}
