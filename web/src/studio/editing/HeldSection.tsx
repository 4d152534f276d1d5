import { jointWords } from "../../motion/anatomy";
import { useEditor, useStudio } from "../context";
import { LookAlikesSwitch } from "./LookAlikesSwitch";
import type { HeldJoint } from "./state";

export function HeldSection({ held }: { held: HeldJoint }) {
  const [studio, editor] = [useStudio(), useEditor()];
  return (
    <section>
      <h3>Moving the {jointWords(held.joint)}</h3>
      <p className="muted">
        Drag it on the video, or nudge it with the arrow keys: a pixel at a time, ten with Shift. It is then followed
        through the video, forward and back, for as long as it can be recognised.
      </p>
      <output>
        x {held.x.toFixed(1)}, y {held.y.toFixed(1)} on frame {held.frame}
      </output>
      <LookAlikesSwitch joint={held.joint} />
      <div className="button-row">
        <button className="button" onClick={() => studio.setState({ held: null })}>
          Cancel <kbd aria-hidden>Esc</kbd>
        </button>
        <button className="button primary" onClick={() => editor.putDown()}>
          Put it here <kbd aria-hidden>↵</kbd>
        </button>
      </div>
    </section>
  );
}
