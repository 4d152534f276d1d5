import { CircleAlert } from "lucide-react";
import { Link } from "wouter";
import { ApiError } from "@/shared/api/ApiError";
import { isWorking, type Take } from "@/shared/api/take";
import { useMotion } from "@/shared/motion/useMotion";
import { LoadFailure } from "@/shared/ui/LoadFailure";
import { Loading, Notice } from "@/shared/ui/Notice";
import { Studio } from "@/features/studio/Studio";
import { CancelButton, RetryButton } from "@/features/takes/TakeButtons";
import { TakeProgress } from "@/features/takes/TakeProgress";
import { UnsolvedTake } from "./UnsolvedTake";

export default function SolvedTake({ take }: { take: Take }) {
  const { data: result, error, refetch } = useMotion(take);
  // The server has lost the result, or can no longer read it; only another run brings it back.
  if (error instanceof ApiError && error.status === 409) {
    if (isWorking(take) || take.waitsFor) return <UnsolvedTake take={take} />;
    return (
      <Notice icon={CircleAlert} title="This take must be solved again" detail={take.error ?? error.message}>
        <RetryButton take={take} />
      </Notice>
    );
  }

  if (!result)
    return error ? <LoadFailure what="the motion" error={error} onRetry={refetch} /> : <Loading what="the motion" />;

  return (
    <>
      <Rerun take={take} />
      <Studio take={take} {...result} />
    </>
  );
}

/** Says why the result on show is not that of the take's latest run. */
function Rerun({ take }: { take: Take }) {
  if (take.status === "done") return null;

  return isWorking(take) ? (
    <div className="banner">
      <span className="muted">Showing the previous result.</span>
      <TakeProgress take={take} />
      <CancelButton take={take} />
    </div>
  ) : (
    <div className="banner" data-tone="warning" role="alert">
      <CircleAlert />{" "}
      {take.waitsFor ? "The keyframe tracker is waiting for marks." : (take.error ?? "The last run was cancelled.")}{" "}
      Showing the previous result.
      {(take.attempted ?? take).footage.tracker === "keyframes" && !take.waitsFor && (
        <Link href={`/takes/${take.id}/box`} className="button">
          Draw a box
        </Link>
      )}
      {take.waitsFor ? <CancelButton take={take} /> : <RetryButton take={take} />}
    </div>
  );
}
