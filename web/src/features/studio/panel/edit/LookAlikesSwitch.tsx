import { useStore } from "zustand";
import { frameCountOf } from "@/shared/api/annotations";
import { halfOf } from "@/shared/motion/anatomy";
import { formatCount, formatPercent } from "@/shared/ui/format";
import { shownLookAlikes } from "../../state/lookAlikes";
import { useStudio, useStudioState } from "../../ui/context";
import { Coverage } from "./Coverage";

/** Shows which frames the next click or drag will touch, before it is made. */
export function LookAlikesSwitch({ joint }: { joint: string }) {
  const studio = useStudio();
  const on = useStudioState("lookAlikes");
  const frameCount = useStudioState("motion").times.length;
  const intervals = useStore(studio, shownLookAlikes);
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
          <Coverage intervals={intervals ?? []} />
          <p className="muted">
            {intervals
              ? `Will touch ${formatCount(frameCountOf(intervals), "frame")} (${formatPercent(frameCountOf(intervals) / frameCount)}) where the ${half} body looks like this.`
              : !playing
                ? "Finding them…"
                : "Pause to see them."}
          </p>
        </>
      )}
    </div>
  );
}
