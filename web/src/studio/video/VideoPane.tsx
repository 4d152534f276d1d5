import { Bone, Crosshair, EyeOff, VideoOff } from "lucide-react";
import { useEffect, useMemo, useRef, useState } from "react";
import { useStore } from "zustand";
import type { Take } from "../../api/take";
import { PersonPicker } from "../../footage/PersonPicker";
import { useStudio, useStudioState } from "../context";
import { PaneFrame } from "../PaneFrame";
import { playByClock } from "../playback/clockPlayback";
import { playVideo } from "../playback/videoPlayback";
import { ToggleChip } from "../ToggleChip";
import { useDrawing } from "../useDrawing";
import { ZoomButtons } from "../ZoomButtons";
import { pictureDrawing } from "./drawPicture";
import { followPerformer } from "./followPerformer";
import { usePictureGestures } from "./usePictureGestures";
import { useSkeletonGestures } from "./useSkeletonGestures";

const canConfirmFrames = "requestVideoFrameCallback" in HTMLVideoElement.prototype;

export function VideoPane({ take, url }: { take: Take; url?: string }) {
  const studio = useStudio();
  const canvas = useRef<HTMLCanvasElement>(null);
  const [video, setVideo] = useState<HTMLVideoElement | null>(null);
  const broken = useStudioState("picture") === "missing";
  const unseen = useStore(studio, ({ motion, shownFrame }) => !motion.observed[shownFrame]);
  const { steering, handlers: pictureHandlers } = usePictureGestures(canvas);
  const handlers = useSkeletonGestures(pictureHandlers);
  const over = useStore(studio, ({ hover, held }) => (held || hover?.joint ? "joint" : hover ? "bone" : undefined));

  useEffect(() => (video ? playVideo(studio, video) : playByClock(studio)), [studio, video]);
  useEffect(() => followPerformer(studio), [studio]);
  useDrawing(
    canvas,
    useMemo(() => pictureDrawing(video), [video]),
  );

  const absence = !url
    ? "This take has no video."
    : !canConfirmFrames
      ? "This browser is too old to show video frame by frame."
      : broken && "The video could not be played.";

  return (
    <PaneFrame pane="video" label="Video" steering={steering}>
      <header>
        <h2 className="eyebrow">Video</h2>
        {url && <PersonPicker take={take} />}
        <ToggleChip field="showSkeleton" icon={Bone} label="Skeleton" shortcut="O" />
        <ToggleChip field="showKeypoints" icon={Crosshair} label="Keypoints" shortcut="K" />
      </header>
      <div className="viewport">
        {!absence && (
          <video
            key={url}
            ref={setVideo}
            src={url}
            preload="auto"
            muted
            playsInline
            aria-hidden
            onError={() => studio.setState({ picture: "missing" })}
          />
        )}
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
              <button className="chip" onClick={() => studio.setState({ picture: "loading" })}>
                Try again
              </button>
            )}
          </p>
        ) : (
          unseen && (
            <p className="floating top">
              <EyeOff size={14} /> Nobody seen in this frame
            </p>
          )
        )}
        <div className="floating corner">
          <ZoomButtons steering={steering} subject="video" />
        </div>
      </div>
    </PaneFrame>
  );
}
