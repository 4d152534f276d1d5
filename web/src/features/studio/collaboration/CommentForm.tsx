import { SendHorizontal } from "lucide-react";
import { IconButton } from "@/shared/ui/IconButton";
import { commentFieldId } from "../keys/editShortcuts";
import { useEditor, useStudio, useStudioState } from "../ui/context";

const longestText = 4000;

export function CommentForm() {
  const [studio, editor] = [useStudio(), useEditor()];
  const frame = useStudioState("frame");
  const text = useStudioState("commentDraft");

  function send() {
    if (text.trim()) editor.session.addComment(frame, text.trim());
    studio.setCommentDraft("");
  }

  return (
    <section className="comment-form">
      <textarea
        id={commentFieldId}
        aria-label="Comment"
        placeholder={`Comment on frame ${frame}`}
        rows={1}
        maxLength={longestText}
        value={text}
        onFocus={() => studio.pause()}
        onChange={(event) => studio.setCommentDraft(event.target.value)}
        onKeyDown={(event) => {
          const sends = event.key === "Enter" && !event.shiftKey;
          if (event.nativeEvent.isComposing || !(sends || event.key === "Escape")) return;
          event.preventDefault();
          if (sends) send();
          // The keys go back to the studio.
          event.currentTarget.blur();
        }}
      />
      <IconButton icon={SendHorizontal} label="Send" shortcut="Enter" disabled={!text.trim()} onClick={send} />
    </section>
  );
}
