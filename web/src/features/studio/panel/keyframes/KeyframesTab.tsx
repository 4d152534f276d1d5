import { Circle, CircleCheck, Hand } from "lucide-react";
import { useEffect, useRef } from "react";
import { useStore } from "zustand";
import type { BodyHalf, KeyframeStatus } from "@/shared/api/annotations";
import { isMe, nameOf } from "@/shared/api/me";
import type { Keyframe } from "@/shared/api/review";
import { Avatar } from "@/shared/people/Avatar";
import { capitalised, formatCount, formatPercent } from "@/shared/ui/format";
import { IconButton } from "@/shared/ui/IconButton";
import { Loading } from "@/shared/ui/Notice";
import { keyframeHere, keyframeStatusOf } from "../../state/keyframes";
import { useEditor, useStudio, useStudioState } from "../../ui/context";
import "./keyframes.css";

export function KeyframesTab() {
  const keyframes = useStudioState("keyframes");
  if (!keyframes) return <Loading what="the keyframes" />;
  return (
    <div className="panel-body">
      <section>
        <p className="muted">
          The fewest frames that stand for the take, most telling first. Fix one, and apply the fix to its look-alikes.{" "}
          <kbd>J</kbd> steps through them.
        </p>
      </section>
      {(["upper", "lower"] as const).map((half) => (
        <HalfList key={half} half={half} keyframes={keyframes.filter((keyframe) => keyframe.half === half)} />
      ))}
    </div>
  );
}

function HalfList({ half, keyframes }: { half: BodyHalf; keyframes: Keyframe[] }) {
  const { marks } = useStudioState("snapshot");
  const here = useStore(useStudio(), keyframeHere);
  const reviewed = keyframes.filter((keyframe) => keyframeStatusOf(marks, keyframe)?.state === "reviewed").length;
  const title = `${capitalised(half)} body`;
  return (
    <section>
      <div>
        <h3>{title}</h3>
        <p className="muted">
          {formatCount(keyframes.length, "keyframe")} for {formatPercent(keyframes.at(-1)?.shareSoFar ?? 0)} of the take
          · {reviewed} reviewed
        </p>
      </div>
      <ol className="rows" aria-label={title}>
        {keyframes.map((keyframe) => (
          <Row
            key={keyframe.frame}
            keyframe={keyframe}
            status={keyframeStatusOf(marks, keyframe)}
            current={keyframe === here}
          />
        ))}
      </ol>
    </section>
  );
}

function Row({ keyframe, status, current }: { keyframe: Keyframe; status?: KeyframeStatus; current: boolean }) {
  const [studio, editor] = [useStudio(), useEditor()];
  const canEdit = useStudioState("canEdit");
  const row = useRef<HTMLLIElement>(null);
  useEffect(() => {
    if (current && !studio.getState().playing) row.current?.scrollIntoView({ block: "nearest" });
  }, [current, studio]);

  const [claimed, reviewed] = [status?.state === "claimed", status?.state === "reviewed"];
  const mine = status?.state === "claimed" && isMe(status.by);
  return (
    <li ref={row} aria-current={current}>
      <button className="row-button" onClick={() => studio.goToKeyframe(keyframe)}>
        <span className="keyframe-frame">Frame {keyframe.frame}</span>
        <progress value={keyframe.share} aria-hidden />
        <small className="share" title={`With those above it: ${formatPercent(keyframe.shareSoFar)}`}>
          {formatPercent(keyframe.share)}
        </small>
      </button>
      <span className="keyframe-holder" title={status && `${nameOf(status.by)} ${status.state} it`}>
        {status && <Avatar person={status.by} />}
      </span>
      {canEdit && (
        <>
          <IconButton
            icon={Hand}
            label={mine ? "Release" : status && claimed ? `Take over from ${status.by.name}` : "Claim"}
            shortcut="Q"
            aria-pressed={claimed}
            onClick={() => editor.session.setKeyframeStatus(keyframe, mine ? "open" : "claimed", { force: claimed })}
          />
          <IconButton
            icon={reviewed ? CircleCheck : Circle}
            label="Reviewed"
            shortcut="V"
            aria-pressed={reviewed}
            onClick={() => editor.session.setKeyframeStatus(keyframe, reviewed ? "open" : "reviewed")}
          />
        </>
      )}
      {!canEdit && reviewed && <CircleCheck aria-label="Reviewed" />}
    </li>
  );
}
