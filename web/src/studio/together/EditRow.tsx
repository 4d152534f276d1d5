import { Trash2 } from "lucide-react";
import type { StoredAnnotation } from "../../api/board";
import { Avatar } from "../../people/Avatar";
import { isMe, nameOf } from "../../people/me";
import { formatFrames } from "../../ui/format";
import { IconButton } from "../../ui/IconButton";
import { useEditor, useStudioState } from "../context";
import { describe, reachOf, standingOf } from "../editing/annotations";
import { When } from "../panel/When";
import "./together.css";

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
  const editor = useEditor();
  const [review, board, canEdit] = [useStudioState("review"), useStudioState("board"), useStudioState("canEdit")];
  const standing = standingOf(edit, review);
  const winner = edit.overruledBy ? board.annotations.find(({ id }) => id === edit.overruledBy)?.author : undefined;
  const flag = {
    owed: "Not sent yet",
    overruled: `Overruled by ${!winner ? "a later edit" : isMe(winner) ? "you" : winner.name}`,
    unmet: "Kept, but the body cannot bend so",
    standing: null,
  }[standing];

  return (
    <li data-standing={standing}>
      <button className="row-button" onClick={() => editor.show(edit)}>
        <Avatar person={edit.author} />
        <span className="entry">
          <span className="entry-text">
            {describe(edit)}
            {"lookAlikes" in edit && edit.lookAlikes && ", and look-alikes"}
          </span>
          <small>
            {nameOf(edit.author)} · {formatFrames(reachOf(edit, review))} · <When iso={edit.createdAt} />
          </small>
          {flag && <small className="flag">{flag}</small>}
        </span>
      </button>
      {canEdit && <IconButton icon={Trash2} label="Remove this edit" onClick={() => editor.remove(edit)} />}
    </li>
  );
}
