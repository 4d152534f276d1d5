import { Link } from "wouter";
import { thumbnailUrl } from "../api/routes";
import { isWorking, type Take } from "../api/take";
import { MarkButton } from "../marking/MarkButton";
import { StatusBadge } from "../takes/StatusBadge";
import { CancelButton, RetryButton } from "../takes/TakeButtons";
import { TakeProgress } from "../takes/TakeProgress";
import { TakeMenu } from "../takes/TakeMenu";
import { Thumbnail } from "../takes/Thumbnail";
import { formatCount, formatDate, formatDuration } from "../ui/format";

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
