import { LoaderCircle } from "lucide-react";
import { Link } from "wouter";
import type { Marking } from "@/shared/api/marking";
import { hasResult, type Take } from "@/shared/api/take";
import { formatCount, formatPercent } from "@/shared/ui/format";
import { isComplete, type LabelTask } from "./labelTasks";

interface Props {
  take: Take;
  markings: Marking[];
  tasks: LabelTask[];
  pendingCount: number;
}

/** How much is marked, and what has come of it. */
export function MarkingProgress({ take, markings, tasks, pendingCount }: Props) {
  const done = tasks.filter(isComplete).length;
  const waits = markings.some(({ need }) => need !== null);
  const least = markings.reduce((sum, { neededFrames }) => sum + neededFrames, 0);
  const share = Math.min(...markings.map(({ frames }) => frames.at(-1)?.shareSoFar ?? 0));
  const fault = !waits && !take.waitsFor && (take.error ?? take.settleError);
  const settled = take.status === "done" && take.solvedRevision === take.revision && pendingCount === 0;
  return (
    <>
      <div>
        <h3>
          {done} of {formatCount(tasks.length, "frame")} marked
        </h3>
        <p className="muted">
          They stand for {formatPercent(share)} of the take, the most telling first.
          {waits && ` A first motion comes after ${least}${markings.length > 1 ? ", spread over the views" : ""}.`}
        </p>
      </div>
      {fault && <p className="error-text">{fault}</p>}
      {!waits && !fault && !settled && take.status !== "cancelled" && (
        <p className="row muted">
          <LoaderCircle className="spin" /> Carrying the marks to every frame…
        </p>
      )}
      {hasResult(take) && (
        <Link href={`/takes/${take.id}`} className={settled && done === tasks.length ? "button primary" : "button"}>
          Open the motion
        </Link>
      )}
    </>
  );
}
