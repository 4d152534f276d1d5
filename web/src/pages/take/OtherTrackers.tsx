import { Link } from "wouter";
import { isEditable, type Take, type Tracker } from "@/shared/api/take";
import { retryWith } from "@/features/capture-options/retryWith";
import { trackers } from "@/features/capture-options/trackers";
import { useTakeCommand } from "@/features/takes/useTakeCommand";
import "./take.css";

/** The ways on from a video that plays, but in which its tracker could follow nobody. */
export function OtherTrackers({ take }: { take: Take }) {
  if (take.status !== "failed" || take.waitsFor || !take.hasVideo || !isEditable(take)) return null;
  return (
    <ul className="other-trackers">
      {take.footage.tracker === "keyframes" && (
        <li>
          <Link href={`/takes/${take.id}/box`} className="button">
            Draw a box
          </Link>
          <small className="muted">Show which is the figure.</small>
        </li>
      )}
      {(Object.keys(trackers) as Tracker[])
        .filter((tracker) => tracker !== take.footage.tracker)
        .map((tracker) => (
          <Offer key={tracker} take={take} tracker={tracker} />
        ))}
    </ul>
  );
}

function Offer({ take, tracker }: { take: Take; tracker: Tracker }) {
  const retry = useTakeCommand(take.id, () => retryWith(take, { tracker }));
  return (
    <li>
      <button className="button" disabled={retry.isPending} onClick={() => retry.mutate()}>
        Try {tracker}
      </button>
      <small className="muted">{trackers[tracker].use}</small>
    </li>
  );
}
