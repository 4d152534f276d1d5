import { Link } from "wouter";
import { isWorking, type Take } from "@/shared/api/take";
import { thumbnailUrl } from "@/shared/api/takeRoutes";
import { formatCount, formatDate, formatDuration } from "@/shared/ui/format";
import { MarkButton } from "@/features/marking/MarkButton";
import { StatusBadge } from "@/features/takes/StatusBadge";
import { CancelButton, RetryButton } from "@/features/takes/TakeButtons";
import { TakeMenu } from "@/features/takes/TakeMenu";
import { TakeProgress } from "@/features/takes/TakeProgress";
import { Thumbnail } from "@/features/takes/Thumbnail";

export function TakeCard({ take }: { take: Take }) {
  return (
    <li className="card" data-status={take.waitsFor ? "waiting" : take.status}>
      <div className="card-picture">
        <Thumbnail url={take.hasVideo ? thumbnailUrl(take.id) : undefined} />
        <StatusBadge take={take} />
        {take.durationSeconds !== null && <span className="card-duration">{formatDuration(take.durationSeconds)}</span>}
      </div>
      <div className="card-title">
        <h2 className="truncate">
          <Link href={`/takes/${take.id}`} title={take.name}>
            {take.name}
          </Link>
        </h2>
        <TakeMenu take={take} />
      </div>
      <div className="card-foot">
        <Outcome take={take} />
      </div>
    </li>
  );
}

function Outcome({ take }: { take: Take }) {
  if (isWorking(take)) {
    return (
      <>
        <TakeProgress take={take} />
        <CancelButton take={take} />
      </>
    );
  }

  if (take.waitsFor) return <MarkButton take={take} />;

  if (take.status === "done") {
    return (
      <p className="muted">
        {formatDate(take.createdAt)}
        {take.frameCount !== null && ` · ${formatCount(take.frameCount, "frame")}`}
      </p>
    );
  }

  return (
    <>
      <p className={take.error ? "error-text" : "muted"}>{take.error ?? "Stopped before it finished."}</p>
      <RetryButton take={take} />
    </>
  );
}
