import { useMutation } from "@tanstack/react-query";
import { History } from "lucide-react";
import { useState } from "react";
import { isEditable, isWorking, type Take } from "@/shared/api/take";
import { restoreResult } from "@/shared/api/takeRoutes";
import { reloadTake } from "@/shared/api/queries";
import { formatDate } from "@/shared/ui/format";
import { FormDialog } from "@/shared/ui/FormDialog";

/** Exchanges the take's result for the one that it keeps from another version of the solver. */
export function GoBackButton({ take }: { take: Take }) {
  // The result that the user was asked about, whatever somebody else does meanwhile.
  const [asked, setAsked] = useState<Take["earlierResult"]>(null);
  const restore = useMutation({
    mutationFn: () => restoreResult(take.id, asked?.id ?? ""),
    onSuccess: () => reloadTake(take.id),
  });
  if (!take.earlierResult || !isEditable(take)) return null;

  return (
    <>
      <button className="button" disabled={isWorking(take)} onClick={() => setAsked(take.earlierResult)}>
        <History /> Go back
      </button>
      {asked && (
        <FormDialog
          title="Go back to the kept result?"
          verb="Go back"
          mutation={restore}
          onClose={() => setAsked(null)}
        >
          <p className="muted">
            The motion of {formatDate(asked.solvedAt)} returns for everybody, with the options and edits that it had.
            The present result and its edits are kept in its place, so you can return to them.
          </p>
        </FormDialog>
      )}
    </>
  );
}
