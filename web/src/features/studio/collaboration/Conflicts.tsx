import { X } from "lucide-react";
import { isMe } from "@/shared/api/me";
import { Avatar } from "@/shared/people/Avatar";
import { IconButton } from "@/shared/ui/IconButton";
import { describe } from "@/features/annotations/descriptions";
import { currentConflicts } from "../state/conflicts";
import { toTakeFrames } from "../state/frameNumbers";
import { useStudio, useStudioState } from "../ui/context";
import "./collaboration.css";

const mostShown = 3;

/** Tells both people that the later of their two edits stands. It stays until dismissed, or until that is undone. */
export function Conflicts() {
  const studio = useStudio();
  const current = currentConflicts({ conflicts: useStudioState("conflicts"), snapshot: useStudioState("snapshot") });

  return (
    <div className="conflicts">
      {current.slice(-mostShown).map((conflict) => {
        const { earlier, later } = conflict;
        return (
          <div key={earlier.id} role="alert">
            <Avatar person={isMe(later.author) ? earlier.author : later.author} />
            <p className="spacer">
              <strong>
                {isMe(later.author) ? `You overruled ${earlier.author.name}` : `${later.author.name} overruled you`}
              </strong>
              <small>
                {describe(later)}, frame {later.frame}
              </small>
            </p>
            <button
              className="button"
              onClick={() => studio.goToAnnotation(toTakeFrames(studio.getState().motion, later))}
            >
              Show
            </button>
            <IconButton icon={X} label="Dismiss" onClick={() => studio.dismissConflict(conflict)} />
          </div>
        );
      })}
    </div>
  );
}
