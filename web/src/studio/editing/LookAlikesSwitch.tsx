import { useStore } from "zustand";
import { frameCountOf } from "../../api/board";
import { halfOf } from "../../motion/anatomy";
import { formatCount, formatPercent } from "../../ui/format";
import { useStudio, useStudioState } from "../context";
import { Coverage } from "../panel/Coverage";
import { shownAlike } from "./lookAlikes";

/** Shows which frames the next click or drag will touch, before it is made. */
export function LookAlikesSwitch({ joint }: { joint: string }) {
  const studio = useStudio();
  const on = useStudioState("lookAlikes");
  const frameCount = useStudioState("motion").times.length;
  const stretches = useStore(studio, shownAlike);
  const playing = useStudioState("playing");
  const half = halfOf(joint);
  const keyframe = useStore(studio, ({ keyframes, frame, playing }) =>
    playing ? undefined : keyframes?.find((keyframe) => keyframe.frame === frame && keyframe.half === half),
  );

  return (
    <div className="look-alikes">
      <button className="switch" role="switch" aria-checked={on} onClick={() => studio.toggle("lookAlikes")}>
        Apply to look-alikes <kbd aria-hidden>E</kbd>
      </button>
      {!on && keyframe && (
        <p className="muted">This is a keyframe. It stands for {formatPercent(keyframe.share)} of the take.</p>
      )}
      {on && (
        <>
          <Coverage stretches={stretches ?? []} />
          <p className="muted">
            {stretches
              ? `Will touch ${formatCount(frameCountOf(stretches), "frame")} (${formatPercent(frameCountOf(stretches) / frameCount)}) where the ${half} body looks like this.`
              : !playing
                ? "Finding them…"
                : "Pause to see them."}
          </p>
        </>
      )}
    </div>
  );
}
