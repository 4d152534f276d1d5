import { useMutation } from "@tanstack/react-query";
import { Trash2 } from "lucide-react";
import { useId, useState } from "react";
import { createPortal } from "react-dom";
import { deletePerformer, type Performer } from "@/shared/api/performers";
import type { BoneLengths } from "@/shared/api/take";
import { FormDialog } from "@/shared/ui/FormDialog";
import { IconButton } from "@/shared/ui/IconButton";
import "./performers.css";
import { reloadPerformers, usePerformers } from "./queries";

const sameLengths = (a: BoneLengths, b: BoneLengths) =>
  Object.entries(a.lengthsMetres ?? {}).every(([name, metres]) => b.lengthsMetres?.[name] === metres);

export function PerformerField({
  lengths,
  onChange,
}: {
  lengths: BoneLengths | null;
  onChange: (lengths: BoneLengths | null) => void;
}) {
  const id = useId();
  const performers = usePerformers();
  const [toDelete, setToDelete] = useState<Performer>();
  // A take keeps the lengths and not the name, which may be another person's, or deleted.
  const chosen =
    lengths &&
    (performers.find((saved) => saved === lengths) ?? performers.find((saved) => sameLengths(saved, lengths)));

  return (
    <div className="field performer-field">
      <label htmlFor={id}>Performer</label>
      <select
        id={id}
        value={chosen?.id ?? (lengths ? "kept" : "")}
        onChange={({ target }) => onChange(performers.find((saved) => saved.id === target.value) ?? null)}
      >
        <option value="">Measure from the footage</option>
        {lengths && !chosen && <option value="kept">The lengths given before</option>}
        {performers.map(({ id, name, heightMetres }) => (
          <option key={id} value={id}>
            {name} ({heightMetres.toFixed(2)} m)
          </option>
        ))}
      </select>
      {chosen && <IconButton icon={Trash2} label={`Delete ${chosen.name}`} onClick={() => setToDelete(chosen)} />}
      {toDelete &&
        createPortal(
          // This field lies in a form of its own, which React would otherwise submit too.
          <div onSubmit={(event) => event.stopPropagation()}>
            <DeleteDialog
              performer={toDelete}
              onDeleted={() => onChange(null)}
              onClose={() => setToDelete(undefined)}
            />
          </div>,
          document.body,
        )}
    </div>
  );
}

function DeleteDialog(props: { performer: Performer; onDeleted: () => void; onClose: () => void }) {
  const { performer, onDeleted, onClose } = props;
  const remove = useMutation({
    mutationFn: () => deletePerformer(performer.id),
    onSuccess: onDeleted,
    onSettled: reloadPerformers,
  });
  return (
    <FormDialog title={`Delete ${performer.name}?`} verb="Delete" danger mutation={remove} onClose={onClose}>
      <p className="muted">Takes that were solved with this performer keep their lengths.</p>
    </FormDialog>
  );
}
