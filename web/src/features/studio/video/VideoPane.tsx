import { Bone, Crosshair, EyeOff, VideoOff } from "lucide-react";
import { useCallback, useEffect, useMemo, useRef, useState } from "react";
import { useStore } from "zustand";
import type { Take } from "@/shared/api/take";
import { isRecording } from "@/shared/motion/videoFrames";
import { playByClock } from "../playback/clockPlayback";
import { viewOf } from "../state/state";
import { useStudio, useStudioState } from "../ui/context";
import { PaneFrame } from "../ui/PaneFrame";
import { ToggleChip } from "../ui/ToggleChip";
import { useDrawing } from "../ui/useDrawing";
import { ZoomButtons } from "../ui/ZoomButtons";
import { pictureDrawing } from "./drawPicture";
import { followPerformer } from "./followPerformer";
import { PersonPicker } from "./PersonPicker";
import { SilhouetteChip } from "./SilhouetteChip";
import { usePictureGestures } from "./usePictureGestures";
import { useSkeletonGestures } from "./useSkeletonGestures";
import { ViewStrip } from "./ViewStrip";
import { ViewVideo } from "./ViewVideo";

const canConfirmFrames = "requestVideoFrameCallback" in HTMLVideoElement.prototype;

export function VideoPane({ take, urlOf }: { take: Take; urlOf?: (view: number) => string }) {
  const studio = useStudio();
  const canvas = useRef<HTMLCanvasElement>(null);
  const [videos, setVideos] = useState<Record<number, HTMLVideoElement | null>>({});
  const onVideo = useCallback(
    (place: number, video: HTMLVideoElement | null) => setVideos((videos) => ({ ...videos, [place]: video })),
    [],
  );
  const { views } = useStudioState("motion");
  const video = videos[useStudioState("view")] ?? null;
  const recording = useStore(studio, (state) => isRecording(state.motion, viewOf(state), state.shownFrame));
  const broken = useStudioState("picture") === "missing";
  const unseen = useStore(studio, ({ motion, shownFrame }) => !motion.observed[shownFrame]);
  const { controls, handlers: pictureHandlers } = usePictureGestures(canvas);
  const handlers = useSkeletonGestures(pictureHandlers);
  const over = useStore(studio, ({ hover, draggedJoint }) =>
    draggedJoint || hover?.joint ? "joint" : hover ? "bone" : undefined,
  );

  const hasClock = !!videos[0];
  useEffect(() => (hasClock ? undefined : playByClock(studio)), [studio, hasClock]);
  useEffect(() => followPerformer(studio), [studio]);
  useDrawing(
    canvas,
    useMemo(() => pictureDrawing(video), [video]),
  );

  const absence = !urlOf
    ? "This take has no video."
    : !canConfirmFrames
      ? "This browser is too old to show video frame by frame."
      : broken && "The video could not be played.";

  return (
    <PaneFrame pane="video" label="Video" controls={controls}>
      <header>
        <h2 className="eyebrow">Video</h2>
        {urlOf && <PersonPicker take={take} />}
        <ToggleChip field="showSkeleton" icon={Bone} label="Skeleton" shortcut="O" />
        <ToggleChip field="showKeypoints" icon={Crosshair} label="Keypoints" shortcut="K" />
        {urlOf && take.footage.tracker === "silhouette" && <SilhouetteChip take={take} />}
      </header>
      <div className="viewport">
        {!absence &&
          urlOf &&
          views.map(({ index }, place) => (
            <ViewVideo key={urlOf(index)} url={urlOf(index)} place={place} onVideo={onVideo} />
          ))}
        <canvas
          ref={canvas}
          role="img"
          aria-label="The video, with the solved skeleton over it"
          data-over={over}
          {...handlers}
        />
        {absence ? (
          <p className="floating top">
            <VideoOff size={14} /> {absence}
            {broken && (
              <button className="chip" onClick={() => studio.retryVideo()}>
                Try again
              </button>
            )}
          </p>
        ) : (
          (unseen || !recording) && (
            <p className="floating top">
              <EyeOff size={14} /> {recording ? "Nobody seen in this frame" : "This camera was not recording"}
            </p>
          )
        )}
        <div className="floating corner">
          <ZoomButtons controls={controls} target="video" />
        </div>
      </div>
      <ViewStrip take={take} videos={videos} />
    </PaneFrame>
  );
}
