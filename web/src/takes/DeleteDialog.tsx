import { useMutation } from "@tanstack/react-query";
import { deleteTake } from "../api/routes";
import type { Take } from "../api/take";
import { FormDialog } from "../ui/FormDialog";
import { reloadTake } from "./queries";

export function DeleteDialog({
  take,
  onClose,
  onDeleted,
}: {
  take: Take;
  onClose: () => void;
  onDeleted?: () => void;
}) {
  const remove = useMutation({
    mutationFn: () => deleteTake(take.id),
    onSuccess: () => {
      onDeleted?.();
      return reloadTake(take.id);
    },
  });

  return (
    <FormDialog title="Delete this take?" verb="Delete" danger mutation={remove} onClose={onClose}>
      <p className="muted">
        <strong>{take.name}</strong> will be deleted with its video and its motion. This cannot be undone.
      </p>
    </FormDialog>
  );
}
