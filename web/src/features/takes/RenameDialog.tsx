import { useMutation } from "@tanstack/react-query";
import { useState } from "react";
import { reloadTake } from "@/shared/api/queries";
import type { Take } from "@/shared/api/take";
import { renameTake } from "@/shared/api/takeRoutes";
import { FormDialog } from "@/shared/ui/FormDialog";

export function RenameDialog({ take, onClose }: { take: Take; onClose: () => void }) {
  const [name, setName] = useState(take.name);
  const rename = useMutation({
    mutationFn: () => renameTake(take.id, name.trim()),
    onSuccess: () => reloadTake(take.id),
  });

  return (
    <FormDialog title="Rename take" verb="Rename" mutation={rename} onClose={onClose}>
      <label className="field">
        <span>Name</span>
        <input
          required
          value={name}
          onChange={(event) => setName(event.target.value)}
          onFocus={(event) => event.target.select()}
        />
      </label>
    </FormDialog>
  );
}
