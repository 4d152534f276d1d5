import { useStore } from "zustand";
import { frameCountOf } from "../../api/board";
import { formatCount, formatPercent } from "../../ui/format";
import { useStudio, useStudioState } from "../context";
import { Coverage } from "../panel/Coverage";
import { alikeWanted, shownAlike } from "./lookAlikes";

/** Shows which frames the next click or drag will touch, before it is made. */
export function LookAlikesSwitch() {
  const studio = useStudio();
  const on = useStudioState("lookAlikes");
  const frameCount = useStudioState("motion").times.length;
  const stretches = useStore(studio, shownAlike);
  const half = useStore(studio, (state) => alikeWanted(state)?.half);

  return (
    <div className="look-alikes">
      <button className="switch" role="switch" aria-checked={on} onClick={() => studio.toggle("lookAlikes")}>
        Apply to look-alikes <kbd aria-hidden>E</kbd>
      </button>
      {on && (
        <>
          <Coverage stretches={stretches ?? []} />
          <p className="muted">
            {stretches
              ? `Will touch ${formatCount(frameCountOf(stretches), "frame")} (${formatPercent(frameCountOf(stretches) / frameCount)}) where the ${half} body looks like this.`
              : half
                ? "Finding them…"
                : "Pause to see them."}
          </p>
        </>
      )}
    </div>
  );
}
