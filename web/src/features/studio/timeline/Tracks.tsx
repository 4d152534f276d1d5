import { type PointerEvent, type ReactNode, useRef } from "react";
import { lastFrameOf } from "@/shared/motion/motion";
import { followDrag } from "@/shared/viewport/drag";
import { useWheel } from "@/shared/viewport/useWheel";
import { shareOf } from "../state/visibleRange";
import { useStudio, useStudioState } from "../ui/context";

/** The ruler and lanes under one playhead. It alone renders on every frame; its children do not. */
export function Tracks({ children }: { children: ReactNode }) {
  const studio = useStudio();
  const element = useRef<HTMLDivElement>(null);
  const motion = useStudioState("motion");
  const frame = useStudioState("frame");
  const range = useStudioState("range");

  useWheel(element, ({ factor, sidewaysPixels, x, box }) => {
    studio.panTimeline(sidewaysPixels / box.width);
    studio.zoomTimeline(factor, x / box.width);
  });

  function scrub(press: PointerEvent<HTMLElement>) {
    if (press.button !== 0) return;
    const box = press.currentTarget.getBoundingClientRect();
    let anchor: number | undefined;
    const seek = ({ clientX }: { clientX: number }) => {
      const { start, span } = studio.getState().range;
      // Kept to the frames in view, or the timeline would turn its page under the pointer.
      const under = start + ((clientX - box.left) / box.width) * span;
      studio.seek(Math.max(Math.ceil(start - 0.5), Math.min(under, Math.floor(start + span - 0.5))));
      if (!press.shiftKey) return;
      const { frame } = studio.getState();
      studio.selectSpan((anchor ??= frame), frame);
    };
    seek(press);
    followDrag(press, seek);
  }

  return (
    <div
      ref={element}
      className="tracks"
      role="slider"
      tabIndex={0}
      aria-label="Playhead"
      aria-valuemin={0}
      aria-valuemax={lastFrameOf(motion)}
      aria-valuenow={frame}
      onPointerDown={scrub}
    >
      {children}
      <div className="playhead" style={{ left: `${100 * shareOf(range, frame)}%`, width: `${100 / range.span}%` }}>
        <span>{frame}</span>
      </div>
    </div>
  );
}
