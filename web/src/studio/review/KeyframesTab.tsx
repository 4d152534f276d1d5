import { Circle, CircleCheck, Hand } from "lucide-react";
import { useEffect, useRef } from "react";
import { useStore } from "zustand";
import type { Half, Mark } from "../../api/board";
import type { Keyframe } from "../../api/review";
import { Avatar } from "../../people/Avatar";
import { isMe, nameOf } from "../../people/me";
import { capitalised, formatCount, formatPercent } from "../../ui/format";
import { IconButton } from "../../ui/IconButton";
import { Loading } from "../../ui/Notice";
import { useEditor, useStudio, useStudioState } from "../context";
import { keyframeHere, markOn, visitKeyframe } from "./keyframes";
import "./review.css";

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

function HalfList({ half, keyframes }: { half: Half; keyframes: Keyframe[] }) {
  const { marks } = useStudioState("board");
  const here = useStore(useStudio(), keyframeHere);
  const reviewed = keyframes.filter((keyframe) => markOn(marks, keyframe)?.state === "reviewed").length;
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
          <Row key={keyframe.frame} keyframe={keyframe} mark={markOn(marks, keyframe)} current={keyframe === here} />
        ))}
      </ol>
    </section>
  );
}

function Row({ keyframe, mark, current }: { keyframe: Keyframe; mark?: Mark; current: boolean }) {
  const [studio, editor] = [useStudio(), useEditor()];
  const canEdit = useStudioState("canEdit");
  const row = useRef<HTMLLIElement>(null);
  useEffect(() => {
    if (current && !studio.getState().playing) row.current?.scrollIntoView({ block: "nearest" });
  }, [current, studio]);

  const [claimed, reviewed] = [mark?.state === "claimed", mark?.state === "reviewed"];
  const mine = mark?.state === "claimed" && isMe(mark.by);
  return (
    <li ref={row} aria-current={current}>
      <button className="row-button" onClick={() => visitKeyframe(studio, keyframe)}>
        <span className="keyframe-frame">Frame {keyframe.frame}</span>
        <progress value={keyframe.share} aria-hidden />
        <small className="share" title={`With those above it: ${formatPercent(keyframe.shareSoFar)}`}>
          {formatPercent(keyframe.share)}
        </small>
      </button>
      <span className="keyframe-holder" title={mark && `${nameOf(mark.by)} ${mark.state} it`}>
        {mark && <Avatar person={mark.by} />}
      </span>
      {canEdit && (
        <>
          <IconButton
            icon={Hand}
            label={mine ? "Release" : mark && claimed ? `Take over from ${mark.by.name}` : "Claim"}
            shortcut="Q"
            aria-pressed={claimed}
            onClick={() => editor.markKeyframe(keyframe, mine ? "open" : "claimed", claimed)}
          />
          <IconButton
            icon={reviewed ? CircleCheck : Circle}
            label="Reviewed"
            shortcut="V"
            aria-pressed={reviewed}
            onClick={() => editor.markKeyframe(keyframe, reviewed ? "open" : "reviewed")}
          />
        </>
      )}
      {!canEdit && reviewed && <CircleCheck aria-label="Reviewed" />}
    </li>
  );
}
