import { RotateCw } from "lucide-react";
import { isEditable, type Take } from "@/shared/api/take";
import { cancelTake } from "@/shared/api/takeRoutes";
import { useRetry } from "./useRetry";
import { useTakeCommand } from "./useTakeCommand";

export function CancelButton({ take }: { take: Take }) {
  const cancel = useTakeCommand(take.id, cancelTake);
  if (!isEditable(take)) return null;
  return (
    <button className="button" disabled={cancel.isPending} onClick={() => cancel.mutate()}>
      Cancel
    </button>
  );
}

export function RetryButton({ take }: { take: Take }) {
  const retry = useRetry(take);
  if (!isEditable(take)) return null;
  return (
    <>
      <button className="button" disabled={retry.isPending} onClick={retry.start}>
        <RotateCw /> Retry
      </button>
      {retry.dialog}
    </>
  );
}
