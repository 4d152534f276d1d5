import { Trash2 } from "lucide-react";
import type { StoredAnnotation } from "@/shared/api/annotations";
import { isMe, nameOf } from "@/shared/api/me";
import { Avatar } from "@/shared/people/Avatar";
import { formatFrames } from "@/shared/ui/format";
import { IconButton } from "@/shared/ui/IconButton";
import { describe, reachOf, statusOf } from "@/features/annotations/descriptions";
import { useEditor, useStudio, useStudioState } from "../ui/context";
import "./collaboration.css";
import { Timestamp } from "./Timestamp";

const mostListed = 30;

/** The newest of some edits; nothing if there are none. */
export function EditList({ title, edits }: { title: string; edits: readonly StoredAnnotation[] }) {
  if (edits.length === 0) return null;
  return (
    <section>
      <h4 className="eyebrow">{title}</h4>
      <ul className="rows entries" aria-label={title}>
        {edits
          .slice(-mostListed)
          .reverse()
          .map((edit) => (
            <EditRow key={edit.id} edit={edit} />
          ))}
      </ul>
    </section>
  );
}

export function EditRow({ edit }: { edit: StoredAnnotation }) {
  const [studio, editor] = [useStudio(), useEditor()];
  const [review, snapshot, canEdit] = [useStudioState("review"), useStudioState("snapshot"), useStudioState("canEdit")];
  const status = statusOf(edit, review);
  const winner = edit.overruledBy ? snapshot.annotations.find(({ id }) => id === edit.overruledBy)?.author : undefined;
  const flag = {
    pending: "Not sent yet",
    overruled: `Overruled by ${!winner ? "a later edit" : isMe(winner) ? "you" : winner.name}`,
    unmet: "Kept, but the body cannot bend so",
    applied: null,
  }[status];

  return (
    <li data-status={status}>
      <button className="row-button" onClick={() => studio.goToAnnotation(edit)}>
        <Avatar person={edit.author} />
        <span className="entry">
          <span className="entry-text">
            {describe(edit)}
            {"lookAlikes" in edit && edit.lookAlikes && ", and look-alikes"}
          </span>
          <small>
            {nameOf(edit.author)} · {formatFrames(reachOf(edit, review))} · <Timestamp iso={edit.createdAt} />
          </small>
          {flag && <small className="flag">{flag}</small>}
        </span>
      </button>
      {canEdit && <IconButton icon={Trash2} label="Remove this edit" onClick={() => editor.session.remove(edit.id)} />}
    </li>
  );
}
