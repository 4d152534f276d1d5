import { Ban, Check, CircleAlert, LoaderCircle } from "lucide-react";
import { Link } from "wouter";
import { hasResult, isEditable, isWorking, type Take } from "@/shared/api/take";
import { thumbnailUrl } from "@/shared/api/takeRoutes";
import { SolveAgainForm } from "@/features/capture-options/SolveAgainForm";
import { ViewsSection } from "@/features/capture-options/ViewsSection";
import { MarkButton } from "@/features/marking/MarkButton";
import { WaitingForMarks } from "@/features/marking/WaitingForMarks";
import { stages } from "@/features/takes/stages";
import { CancelButton, RetryButton } from "@/features/takes/TakeButtons";
import { TakeProgress } from "@/features/takes/TakeProgress";
import { Thumbnail } from "@/features/takes/Thumbnail";
import { OtherTrackers } from "./OtherTrackers";
import "./take.css";

/** A take that has no result to show: how far it has come, or why it stopped. */
export function UnsolvedTake({ take }: { take: Take }) {
  return (
    <main className="unsolved">
      <section>
        {take.hasVideo && <Thumbnail url={thumbnailUrl(take.id)} />}
        <div className="unsolved-body">{isWorking(take) ? <Working take={take} /> : <Stopped take={take} />}</div>
      </section>
    </main>
  );
}

function Working({ take }: { take: Take }) {
  const running = take.status === "running";
  const current = running ? stages.findIndex(({ stage }) => stage === take.stage) : -1;
  return (
    <>
      <div>
        <h2>{running ? "Capturing the motion" : "Waiting for its turn"}</h2>
        <p className="muted">The work goes on if you leave this page.</p>
      </div>
      <ol className="stages">
        {stages.map(({ stage, activity, purpose }, index) => (
          <li key={stage} aria-current={index === current && "step"} data-reached={index <= current}>
            <span className="stage-mark">
              {index < current ? (
                <Check size={14} />
              ) : index === current ? (
                <LoaderCircle size={14} className="spin" />
              ) : (
                index + 1
              )}
            </span>
            <span>
              {activity} <small>{purpose}</small>
            </span>
          </li>
        ))}
      </ol>
      <footer>
        <TakeProgress take={take} />
        <CancelButton take={take} />
      </footer>
    </>
  );
}

function Stopped({ take }: { take: Take }) {
  return (
    <>
      {take.waitsFor ? (
        <WaitingForMarks take={take} />
      ) : (
        <div>
          <span className="notice-icon">
            {take.status === "failed" ? <CircleAlert size={22} /> : <Ban size={22} />}
          </span>
          <h2>{take.status === "failed" ? "This take could not be captured" : "This take was cancelled"}</h2>
          <p className={take.error ? "error-text" : "muted"}>
            {take.error ?? "Its video is kept, so it can run again."}
          </p>
        </div>
      )}
      {take.views.length > 1 && !take.waitsFor && isEditable(take) && <ViewsSection take={take} />}
      <OtherTrackers take={take} />
      {isEditable(take) && (
        <details className="other-options">
          <summary>Try other options</summary>
          <SolveAgainForm take={take} />
        </details>
      )}
      <footer>
        {take.waitsFor ? <MarkButton take={take} /> : <RetryButton take={take} />}
        {take.waitsFor && hasResult(take) && <CancelButton take={take} />}
        <Link href="/" className="button">
          Back to takes
        </Link>
      </footer>
    </>
  );
}
