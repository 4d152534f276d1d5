import { type ReactNode, useEffect } from "react";
import { followTakes } from "../takes/live";
import { LoadFailure } from "../ui/LoadFailure";
import { Loading } from "../ui/Notice";
import { useSession } from "./session";
import { SignInPage } from "./SignInPage";

/** Shows its children to whoever may use this server, and to anyone else the way in. The address stays as it is. */
export function SessionGate({ children }: { children: ReactNode }) {
  const { data: session, error, refetch } = useSession();
  const admitted = !!session && (!session.accounts || !!session.account);
  useEffect(() => (admitted ? followTakes() : undefined), [admitted]);

  if (!session)
    return error ? <LoadFailure what="MocapWeb" error={error} onRetry={refetch} /> : <Loading what="MocapWeb" />;
  return admitted ? children : <SignInPage needsSetup={session.needsSetup} />;
}
