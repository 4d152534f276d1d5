import { useMutation } from "@tanstack/react-query";
import { History } from "lucide-react";
import { useState } from "react";
import { type EarlierResult, isEditable, isWorking, type Take } from "@/shared/api/take";
import { restoreResult } from "@/shared/api/takeRoutes";
import { reloadTake } from "@/shared/api/queries";
import { formatDate } from "@/shared/ui/format";
import { FormDialog } from "@/shared/ui/FormDialog";

/** Exchanges the take's result for one that it keeps. */
export function GoBackButton({ take, result }: { take: Take; result: EarlierResult }) {
  // The result that the user was asked about, whatever somebody else does meanwhile.
  const [asked, setAsked] = useState<EarlierResult | null>(null);
  const restore = useMutation({
    mutationFn: () => restoreResult(take.id, asked?.id ?? ""),
    onSuccess: () => reloadTake(take.id),
  });
  if (!isEditable(take)) return null;

  return (
    <>
      <button className="button" disabled={isWorking(take)} onClick={() => setAsked(result)}>
        <History /> Go back
      </button>
      {asked && (
        <FormDialog title="Go back to this result?" verb="Go back" mutation={restore} onClose={() => setAsked(null)}>
          <p className="muted">
            The motion of {formatDate(asked.solvedAt)} returns for everybody, with the options and edits that it had.
            The present result and its edits are kept in its place, so you can return to them.
          </p>
        </FormDialog>
      )}
    </>
  );
}
