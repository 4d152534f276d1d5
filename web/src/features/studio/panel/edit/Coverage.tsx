import type { FrameInterval } from "@/shared/api/annotations";
import { useStudioState } from "../../ui/context";

/** The whole take as a strip, with some of its frames lit. */
export function Coverage({ intervals }: { intervals: readonly FrameInterval[] }) {
  const frameCount = useStudioState("motion").times.length;
  return (
    <svg className="coverage" viewBox={`0 0 ${frameCount} 1`} preserveAspectRatio="none" aria-hidden>
      <path d={intervals.map(([first, last]) => `M${first} 0H${last + 1}V1H${first}Z`).join("")} />
    </svg>
  );
}
