import { Crosshair } from "lucide-react";
import type { Take } from "@/shared/api/take";

export function WaitingForMarks({ take }: { take: Take }) {
  return (
    <div>
      <span className="notice-icon">
        <Crosshair size={22} />
      </span>
      <h2>This take is waiting for marks</h2>
      <p className="muted">
        Mark the figure's joints on a few frames, and they are carried to all the others. Several people can share the
        work.
      </p>
      {/* The joints' names are for scripts; the page leads through them. */}
      <p className="muted">
        {take.error?.replace(/ with the joints [^.]*|The keyframe tracker is waiting for marks\./g, "")}
      </p>
    </div>
  );
}
