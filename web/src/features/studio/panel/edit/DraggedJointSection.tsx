import { jointWords } from "@/shared/motion/anatomy";
import type { DraggedJoint } from "../../state/editingState";
import { useEditor, useStudio } from "../../ui/context";
import { LookAlikesSwitch } from "./LookAlikesSwitch";

export function DraggedJointSection({ draggedJoint }: { draggedJoint: DraggedJoint }) {
  const [studio, editor] = [useStudio(), useEditor()];
  return (
    <section>
      <h3>Moving the {jointWords(draggedJoint.joint)}</h3>
      <p className="muted">
        Drag it on the video, or nudge it with the arrow keys: a pixel at a time, ten with Shift. It is then followed
        through the video, forward and back, for as long as it can be recognised.
      </p>
      <output>
        x {draggedJoint.x.toFixed(1)}, y {draggedJoint.y.toFixed(1)} on frame {draggedJoint.frame}
      </output>
      <LookAlikesSwitch joint={draggedJoint.joint} />
      <div className="button-row">
        <button className="button" onClick={() => studio.endDrag()}>
          Cancel <kbd aria-hidden>Esc</kbd>
        </button>
        <button className="button primary" onClick={() => editor.commitDrag()}>
          Put it here <kbd aria-hidden>↵</kbd>
        </button>
      </div>
    </section>
  );
}
