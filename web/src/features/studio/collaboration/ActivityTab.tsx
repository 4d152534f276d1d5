import { Trash2 } from "lucide-react";
import { useState } from "react";
import { useStore } from "zustand";
import type { Comment } from "@/shared/api/annotations";
import { isMe, nameOf } from "@/shared/api/me";
import { Avatar } from "@/shared/people/Avatar";
import { IconButton } from "@/shared/ui/IconButton";
import { statusOf } from "@/features/annotations/descriptions";
import { useEditor, useStudio, useStudioState } from "../ui/context";
import { CommentForm } from "./CommentForm";
import { EditRow } from "./EditRow";
import { Timestamp } from "./Timestamp";

const pageSize = 50;
const filters = ["All", "Comments", "Edits", "Flagged"] as const;

/** Everything that anyone has said of the take, newest first. */
export function ActivityTab() {
  const [{ annotations, comments, outsideRange }, review] = [useStudioState("snapshot"), useStudioState("review")];
  const canEdit = useStudioState("canEdit");
  const [filter, setFilter] = useState<(typeof filters)[number]>("All");
  const [shown, setShown] = useState(pageSize);

  const entries = {
    All: [...annotations, ...comments],
    Comments: comments,
    Edits: annotations,
    Flagged: annotations.filter((one) => ["overruled", "unmet"].includes(statusOf(one, review))),
  }[filter].toSorted((a, b) => Date.parse(b.createdAt) - Date.parse(a.createdAt));

  return (
    <div className="panel-body">
      {canEdit && <CommentForm />}
      <section>
        <div className="segmented" role="group" aria-label="Show">
          {filters.map((choice) => (
            <button key={choice} className="chip" aria-pressed={choice === filter} onClick={() => setFilter(choice)}>
              {choice}
            </button>
          ))}
        </div>
        {outsideRange > 0 && (
          <p className="muted">
            Outside the take’s range: {outsideRange} more. Widen the range under Details to bring{" "}
            {outsideRange === 1 ? "it" : "them"} back.
          </p>
        )}
        {entries.length === 0 && outsideRange === 0 && <p className="muted">Nothing yet.</p>}
        <ul className="rows entries" aria-label="Activity">
          {entries
            .slice(0, shown)
            .map((entry) =>
              "kind" in entry ? <EditRow key={entry.id} edit={entry} /> : <CommentRow key={entry.id} comment={entry} />,
            )}
        </ul>
        {entries.length > shown && (
          <button className="button" onClick={() => setShown(shown + pageSize)}>
            Show older
          </button>
        )}
      </section>
    </div>
  );
}

function CommentRow({ comment: { id, frame, text, author, createdAt } }: { comment: Comment }) {
  const [studio, editor] = [useStudio(), useEditor()];
  const here = useStore(studio, (state) => state.frame === frame);
  const removable = useStudioState("canEdit") && isMe(author);
  return (
    <li aria-current={here}>
      <div className="row-button">
        <Avatar person={author} />
        <span className="entry">
          <p className="comment-text">{text}</p>
          <small>
            {nameOf(author)} ·{" "}
            <button className="link" onClick={() => studio.seek(frame)}>
              frame {frame}
            </button>{" "}
            · <Timestamp iso={createdAt} />
          </small>
        </span>
      </div>
      {removable && (
        <IconButton icon={Trash2} label="Remove this comment" onClick={() => editor.session.removeComment(id)} />
      )}
    </li>
  );
}
