import { useMutation } from "@tanstack/react-query";
import { reloadTake } from "@/shared/api/queries";
import type { Take } from "@/shared/api/take";
import { deleteTake } from "@/shared/api/takeRoutes";
import { FormDialog } from "@/shared/ui/FormDialog";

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
