import { ArrowLeftRight, X } from "lucide-react";
import { frameCountOf, type FrameInterval } from "@/shared/api/annotations";
import { capitalised, formatCount, formatFrames } from "@/shared/ui/format";
import { IconButton } from "@/shared/ui/IconButton";
import { EditList } from "../../collaboration/EditRow";
import { useEditor, useStudio, useStudioState } from "../../ui/context";

export function SpanSection({ span }: { span: FrameInterval }) {
  const [studio, editor] = [useStudio(), useEditor()];
  const edits = useStudioState("snapshot").annotations.filter(
    (one) => "lastFrame" in one && one.frame <= span[1] && one.lastFrame >= span[0],
  );
  return (
    <>
      <section>
        <div className="section-title">
          <h3>
            {capitalised(formatFrames(span))} <small>{formatCount(frameCountOf([span]), "frame")}</small>
          </h3>
          <IconButton icon={X} label="Deselect" shortcut="Esc" onClick={() => studio.clearSpan()} />
        </div>
        <div className="button-row">
          <button className="button" onClick={() => studio.moveSpanEnd("first")}>
            Start here <kbd aria-hidden>,</kbd>
          </button>
          <button className="button" onClick={() => studio.moveSpanEnd("last")}>
            End here <kbd aria-hidden>.</kbd>
          </button>
        </div>
        <p className="muted">Swap left and right</p>
        <div className="button-row">
          {(["body", "legs", "arms"] as const).map((part) => (
            <button key={part} className="button" aria-label={`Swap ${part}`} onClick={() => editor.swap(part)}>
              <ArrowLeftRight size={14} /> {capitalised(part)}
            </button>
          ))}
        </div>
        {(["left", "right"] as const).map((foot) => (
          <div key={foot} className="button-row">
            <p className="muted">{capitalised(foot)} foot</p>
            {(["planted", "free"] as const).map((state) => (
              <button
                key={state}
                className="button"
                aria-label={`${capitalised(foot)} foot ${state}`}
                onClick={() => editor.setFootContact(foot, state)}
              >
                {capitalised(state)}
              </button>
            ))}
          </div>
        ))}
      </section>
      <EditList title="Said of these frames" edits={edits} />
    </>
  );
}
