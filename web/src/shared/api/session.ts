import { useQuery } from "@tanstack/react-query";
import { getSession } from "./accounts";
import { useMe } from "./me";
import { queryKeys } from "./queries";

export const useSession = () =>
  useQuery({
    queryKey: queryKeys.session,
    staleTime: Infinity,
    async queryFn() {
      const session = await getSession();
      const { id, name } = session.account ?? useMe.getState();
      if (id !== useMe.getState().id || name !== useMe.getState().name) useMe.setState({ id, name });
      return session;
    },
  });

/** Null on a server without accounts. */
export const useAccount = () => useSession().data?.account ?? null;
