import { CircleCheck, Hand } from "lucide-react";
import { isMe, nameOf } from "@/shared/api/me";
import { Avatar } from "@/shared/people/Avatar";
import { IconButton } from "@/shared/ui/IconButton";
import { isComplete, joints, type LabelTask } from "./labelTasks";

interface Props {
  tasks: LabelTask[];
  current: LabelTask;
  onVisit: (task: LabelTask) => void;
  /** Left out for someone who may only look. */
  onClaim?: (task: LabelTask, claimed: boolean) => void;
}

export function LabelTaskList({ tasks, current, onVisit, onClaim }: Props) {
  const manyViews = tasks.some(({ marking }) => marking.view > 0);
  return (
    <ol className="rows" aria-label="Frames to mark">
      {tasks.map((task) => {
        const { key, marking, frame, markedCount, claim } = task;
        const mine = !!claim && isMe(claim.by);
        return (
          <li key={key} aria-current={key === current.key}>
            <button className="row-button" onClick={() => onVisit(task)}>
              <span className="spacer">
                {manyViews ? `View ${marking.view + 1}, frame ${frame}` : `Frame ${frame}`}
              </span>
              <small>
                {markedCount} of {joints.length}
              </small>
            </button>
            <span className="task-slot" title={claim && `${nameOf(claim.by)} claimed it`}>
              {claim && <Avatar person={claim.by} />}
            </span>
            {isComplete(task) ? (
              <CircleCheck className="task-slot" aria-label="Marked" />
            ) : (
              onClaim && (
                <IconButton
                  icon={Hand}
                  label={mine ? "Release" : claim ? `Take over from ${claim.by.name}` : "Claim"}
                  aria-pressed={!!claim}
                  onClick={() => onClaim(task, !mine)}
                />
              )
            )}
          </li>
        );
      })}
    </ol>
  );
}
