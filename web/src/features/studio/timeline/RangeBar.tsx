import type { PointerEvent } from "react";
import { followDrag } from "@/shared/viewport/drag";
import { useStudio, useStudioState } from "../ui/context";

/** Which part of the take the timeline shows; dragging it pans. */
export function RangeBar() {
  const studio = useStudio();
  const frameCount = useStudioState("motion").times.length;
  const range = useStudioState("range");

  function pan(press: PointerEvent<HTMLElement>) {
    const box = press.currentTarget.getBoundingClientRect();
    const frameUnder = (clientX: number) => ((clientX - box.left) / box.width) * frameCount;
    const onThumb = press.target !== press.currentTarget;
    const grip = onThumb ? frameUnder(press.clientX) - range.start : range.span / 2;
    const move = ({ clientX }: { clientX: number }) => studio.startTimelineAt(frameUnder(clientX) - grip);
    move(press);
    followDrag(press, move);
  }

  return (
    <div className="range-bar" data-zoomed={range.span < frameCount} onPointerDown={pan}>
      <div style={{ left: `${(100 * range.start) / frameCount}%`, width: `${(100 * range.span) / frameCount}%` }} />
    </div>
  );
}
