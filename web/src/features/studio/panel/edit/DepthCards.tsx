import { Check, TriangleAlert } from "lucide-react";
import { useMemo, useRef } from "react";
import { useStore } from "zustand";
import { covers, type Direction } from "@/shared/api/annotations";
import { nameOf } from "@/shared/api/me";
import { endOfBone, jointWords } from "@/shared/motion/anatomy";
import { depthChoice } from "@/shared/motion/depth";
import { capitalised, formatFrames } from "@/shared/ui/format";
import { reachOf, statusOf } from "@/features/annotations/descriptions";
import { viewOf } from "../../state/state";
import { useEditor, useStudio, useStudioState } from "../../ui/context";
import { useDrawing } from "../../ui/useDrawing";
import { sideView } from "./sideView";

/** A bone's two solutions side by side. Pressing one says that it is the true one. */
export function DepthCards({ bone }: { bone: string }) {
  const studio = useStudio();
  const now = useStore(studio, (state) => depthChoice(state.motion, state.shownFrame, bone, viewOf(state))?.now);
  return (
    <>
      <div className="depth-cards" role="group" aria-label="Which way it points">
        <Card direction="toward" shortcut="T" current={now === "toward"} />
        <Card direction="away" shortcut="Y" current={now === "away"} />
      </div>
      <Verdict bone={bone} />
    </>
  );
}

function Card({ direction, shortcut, current }: { direction: Direction; shortcut: string; current: boolean }) {
  const editor = useEditor();
  const canvas = useRef<HTMLCanvasElement>(null);
  useDrawing(
    canvas,
    useMemo(() => sideView(direction), [direction]),
  );
  return (
    <button
      className="depth-card"
      data-direction={direction}
      aria-label={capitalised(direction)}
      aria-pressed={current}
      aria-keyshortcuts={shortcut}
      onClick={() => editor.setDepth(direction)}
    >
      <canvas ref={canvas} />
      {current && <small>Now</small>}
      <span>
        {capitalised(direction)} <kbd>{shortcut}</kbd>
      </span>
    </button>
  );
}

/** Whose word holds on this frame, and how far. */
function Verdict({ bone }: { bone: string }) {
  const studio = useStudio();
  const review = useStudioState("review");
  const end = endOfBone(useStudioState("motion"), bone);
  const flat = useStore(studio, (state) => depthChoice(state.motion, state.shownFrame, bone, viewOf(state))?.flat);
  const click = useStore(studio, ({ snapshot, review, shownFrame }) =>
    snapshot.annotations.findLast(
      (one) =>
        one.kind === "depth" && one.bone === bone && !one.overruledBy && covers(reachOf(one, review), shownFrame),
    ),
  );

  if (click?.kind !== "depth")
    return (
      <p className="verdict muted">
        {flat
          ? "It lies almost flat in the picture here, so the two barely differ."
          : `Toward means that ${end ? `the ${jointWords(end)}` : "its tip"} is nearer to the camera than the ${jointWords(bone)}.`}
      </p>
    );
  const said = `${nameOf(click.author)} said ${click.direction}`;
  return statusOf(click, review) === "unmet" ? (
    <p className="verdict error-text">
      <TriangleAlert size={14} /> {said}, but the body cannot bend so here.
    </p>
  ) : (
    <p className="verdict">
      <Check size={14} /> {said}.{review?.reaches[click.id] && ` It holds for ${formatFrames(reachOf(click, review))}.`}
    </p>
  );
}
