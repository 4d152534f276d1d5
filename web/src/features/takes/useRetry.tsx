import { useMutation } from "@tanstack/react-query";
import { useState } from "react";
import { isOutdated, type Take } from "@/shared/api/take";
import { retryAttempt } from "@/shared/api/takeRoutes";
import { reloadTake } from "@/shared/api/queries";
import { FormDialog } from "@/shared/ui/FormDialog";
import { useTakeCommand } from "./useTakeCommand";

/** Repeats a take's last run. If a newer solver would change its motion, `dialog` asks first. */
export function useRetry(take: Take) {
  const [isAsking, setAsking] = useState(false);
  const retry = useTakeCommand(take.id, retryAttempt);
  const confirmed = useMutation({ mutationFn: () => retryAttempt(take.id), onSuccess: () => reloadTake(take.id) });

  return {
    start: () => (isOutdated(take) ? setAsking(true) : retry.mutate()),
    isPending: retry.isPending,
    dialog: isAsking && (
      <FormDialog
        title="Solve with this version?"
        verb="Solve again"
        mutation={confirmed}
        onClose={() => setAsking(false)}
      >
        <p className="muted">
          <strong>{take.name}</strong> was solved by another version of MocapWeb, so its motion may change. The present
          result is kept, and you can go back to it.
        </p>
      </FormDialog>
    ),
  };
}
