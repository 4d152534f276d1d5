import { useState } from "react";
import { startOf } from "@/shared/motion/frames";
import { lastFrameOf } from "@/shared/motion/motion";
import { formatClock } from "@/shared/ui/format";
import { frameFieldId } from "../keys/shortcuts";
import { useStudio, useStudioState } from "../ui/context";
import "./playback.css";

/** The playhead's frame, which can be typed over, and its time. */
export function FrameReadout() {
  const studio = useStudio();
  const motion = useStudioState("motion");
  const frame = useStudioState("frame");
  const [typed, setTyped] = useState<string | null>(null);

  return (
    <div className="frame-readout field">
      <input
        id={frameFieldId}
        aria-label="Frame"
        title="Go to a frame (G)"
        inputMode="numeric"
        autoComplete="off"
        value={typed ?? frame}
        onChange={(event) => setTyped(event.target.value)}
        onFocus={(event) => {
          studio.pause();
          event.target.select();
        }}
        onKeyDown={({ key, currentTarget }) => {
          if (key === "Enter" && typed && /^\s*\d+\s*$/.test(typed)) studio.seek(Number(typed));
          if (key === "Enter" || key === "Escape") currentTarget.blur();
        }}
        onBlur={() => setTyped(null)}
      />
      <span>/ {lastFrameOf(motion)}</span>
      <time>{formatClock(startOf(motion.times, frame))}</time>
    </div>
  );
}
