import { useId } from "react";
import { useStore } from "zustand";
import type { Facing } from "@/shared/api/annotations";
import { facingAt, facingWords } from "@/features/annotations/facings";
import { viewOf } from "../../state/state";
import { useEditor, useStudio } from "../../ui/context";

/** Overrules the tracker's guess of which way the body faces, from the playhead on. */
export function FacingSection() {
  const [studio, editor, id] = [useStudio(), useEditor(), useId()];
  const said = useStore(studio, (state) => facingAt(state.snapshot.annotations, viewOf(state).index, state.frame));
  return (
    <section className="field">
      <label htmlFor={id}>From this frame on, the body faces</label>
      <select
        id={id}
        value={said?.direction ?? "auto"}
        onChange={({ target }) => editor.setFacing(target.value as Facing)}
      >
        {Object.entries(facingWords).map(([direction, words]) => (
          <option key={direction} value={direction}>
            {words}
          </option>
        ))}
      </select>
      <small className="muted">
        {said && `Said at frame ${said.frame}. `}Left and right are the picture's. It holds until you choose another.
      </small>
    </section>
  );
}
