import { useMutation } from "@tanstack/react-query";
import { Trash2 } from "lucide-react";
import { useId, useState } from "react";
import { createPortal } from "react-dom";
import { deletePerformer, type Performer } from "../api/performers";
import type { Build } from "../api/take";
import { FormDialog } from "../ui/FormDialog";
import { IconButton } from "../ui/IconButton";
import "./performers.css";
import { reloadPerformers, usePerformers } from "./queries";

const sameBuild = (a: Build, b: Build) =>
  Object.entries(a.lengthsMetres).every(([name, metres]) => b.lengthsMetres[name] === metres);

export function PerformerField({ build, onChange }: { build: Build | null; onChange: (build: Build | null) => void }) {
  const id = useId();
  const performers = usePerformers();
  const [doomed, setDoomed] = useState<Performer>();
  // A take keeps the lengths and not the name, which may be another person's, or deleted.
  const chosen =
    build && (performers.find((saved) => saved === build) ?? performers.find((saved) => sameBuild(saved, build)));

  return (
    <div className="field performer-field">
      <label htmlFor={id}>Performer</label>
      <select
        id={id}
        value={chosen?.id ?? (build ? "kept" : "")}
        onChange={({ target }) => onChange(performers.find((saved) => saved.id === target.value) ?? null)}
      >
        <option value="">Measure from the footage</option>
        {build && !chosen && <option value="kept">The lengths given before</option>}
        {performers.map(({ id, name, heightMetres }) => (
          <option key={id} value={id}>
            {name} ({heightMetres.toFixed(2)} m)
          </option>
        ))}
      </select>
      {chosen && <IconButton icon={Trash2} label={`Delete ${chosen.name}`} onClick={() => setDoomed(chosen)} />}
      {doomed &&
        createPortal(
          // This field lies in a form of its own, which React would otherwise submit too.
          <div onSubmit={(event) => event.stopPropagation()}>
            <DeleteDialog performer={doomed} onDeleted={() => onChange(null)} onClose={() => setDoomed(undefined)} />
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
