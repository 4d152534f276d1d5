import { type ReactNode, useEffect } from "react";
import { syncTakes } from "@/shared/api/hub";
import { useSession } from "@/shared/api/session";
import { LoadFailure } from "@/shared/ui/LoadFailure";
import { Loading } from "@/shared/ui/Notice";
import { SignInPage } from "./SignInPage";

/** Shows its children to whoever may use this server, and to anyone else the way in. The address stays as it is. */
export function SessionGate({ children }: { children: ReactNode }) {
  const { data: session, error, refetch } = useSession();
  const admitted = !!session && (!session.accounts || !!session.account);
  useEffect(() => (admitted ? syncTakes() : undefined), [admitted]);

  if (!session)
    return error ? <LoadFailure what="MocapWeb" error={error} onRetry={refetch} /> : <Loading what="MocapWeb" />;
  return admitted ? children : <SignInPage needsSetup={session.needsSetup} />;
}
