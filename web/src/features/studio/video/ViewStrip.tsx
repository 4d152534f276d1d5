import { useMemo, useRef } from "react";
import type { Take } from "@/shared/api/take";
import { nameOfView } from "@/features/takes/nameOfView";
import { useStudio, useStudioState } from "../ui/context";
import { useDrawing } from "../ui/useDrawing";
import { tileDrawing } from "./drawPicture";
import "./video.css";

interface Props {
  take: Take;
  /** By place among the motion's views. */
  videos: Record<number, HTMLVideoElement | null>;
}

/** Every view at the frame on show. The one that is pressed fills the pane, and takes the edits. */
export function ViewStrip({ take, videos }: Props) {
  const { views } = useStudioState("motion");
  if (views.length === 1) return null;
  return (
    <div className="view-strip" role="group" aria-label="Views">
      {views.map((view, place) => (
        <Tile key={view.index} place={place} name={nameOfView(take, view.index)} video={videos[place] ?? null}>
          {view.index + 1}
        </Tile>
      ))}
    </div>
  );
}

function Tile(props: { place: number; name: string; video: HTMLVideoElement | null; children: number }) {
  const { place, name, video } = props;
  const studio = useStudio();
  const canvas = useRef<HTMLCanvasElement>(null);
  const pressed = useStudioState("view") === place;
  useDrawing(
    canvas,
    useMemo(() => tileDrawing(video, place), [video, place]),
  );
  return (
    <button aria-label={name} title={name} aria-pressed={pressed} onClick={() => studio.showView(place)}>
      <canvas ref={canvas} />
      <span>{props.children}</span>
    </button>
  );
}
