import { CircleAlert, CloudCheck, CloudUpload, Eye, LoaderCircle, Redo2, Undo2 } from "lucide-react";
import { createPortal } from "react-dom";
import type { Take } from "@/shared/api/take";
import { boneWords } from "@/shared/motion/anatomy";
import { Avatar } from "@/shared/people/Avatar";
import { formatCount } from "@/shared/ui/format";
import { IconButton } from "@/shared/ui/IconButton";
import { useBarSlot } from "@/features/layout/barSlot";
import { useEditor, useStudio, useStudioState } from "../ui/context";
import "./collaboration.css";

const mostFaces = 6;

/** The studio's part of the top bar: whether all is saved, undo and redo, and who else is here. */
export function TeamBar({ take }: { take: Take }) {
  const editor = useEditor();
  const { slot } = useBarSlot();
  const [{ done, undone }, canEdit] = [useStudioState("steps"), useStudioState("canEdit")];
  return (
    slot &&
    createPortal(
      <>
        <SyncState take={take} />
        {canEdit ? (
          <>
            <IconButton
              icon={Undo2}
              label="Undo"
              shortcut="Ctrl Z"
              disabled={!done.length}
              onClick={() => editor.undo()}
            />
            <IconButton
              icon={Redo2}
              label="Redo"
              shortcut="Ctrl Shift Z"
              disabled={!undone.length}
              onClick={() => editor.redo()}
            />
          </>
        ) : (
          <span className="sync-state">
            <Eye /> View only
          </span>
        )}
        <span className="divider" />
        <Faces />
      </>,
      slot,
    )
  );
}

function SyncState({ take }: { take: Take }) {
  const pending = useStudioState("pendingCount");
  const revision = Math.max(take.revision, useStudioState("snapshot").revision);
  const shown = useStudioState("motion").revision;
  const [state, Icon, text] =
    pending > 0
      ? ["pending", CloudUpload, `${formatCount(pending, "change")} to send`]
      : take.settleError
        ? ["failed", CircleAlert, `Revision ${revision} could not be solved`]
        : shown < revision
          ? ["settling", LoaderCircle, `Settling revision ${revision}`]
          : ["settled", CloudCheck, revision > 0 ? `Revision ${revision}` : "No edits yet"];
  return (
    <span className="sync-state" data-state={state} title={take.settleError ?? text}>
      <Icon className={state === "settling" ? "spin" : undefined} /> <span>{text}</span>
    </span>
  );
}

function Faces() {
  const studio = useStudio();
  const others = useStudioState("others");
  return (
    <ul className="faces" aria-label="Also here">
      {others.slice(0, mostFaces).map(({ connectionId, person, frame, selection }) => {
        const label = `${person.name}, on frame ${frame}${selection ? `, ${boneWords(selection)}` : ""}`;
        return (
          <li key={connectionId}>
            <button aria-label={label} title={`${label}. Click to go there.`} onClick={() => studio.seek(frame)}>
              <Avatar person={person} />
            </button>
          </li>
        );
      })}
      {others.length > mostFaces && (
        <li className="muted" title={others.map(({ person }) => person.name).join(", ")}>
          +{others.length - mostFaces}
        </li>
      )}
    </ul>
  );
}
