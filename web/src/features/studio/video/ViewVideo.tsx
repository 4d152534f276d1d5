import { useEffect, useRef } from "react";
import { syncVideo } from "../playback/syncVideo";
import { playVideo } from "../playback/videoPlayback";
import { useStudio } from "../ui/context";

interface Props {
  url: string;
  /** Among the motion's views. The first is the clock, which the others follow. */
  place: number;
  onVideo: (place: number, video: HTMLVideoElement | null) => void;
}

/** The source of a view's pictures, which canvases draw. */
export function ViewVideo({ url, place, onVideo }: Props) {
  const studio = useStudio();
  const element = useRef<HTMLVideoElement>(null);
  useEffect(() => {
    const video = element.current;
    if (!video) return;
    const stop = place === 0 ? playVideo(studio, video) : syncVideo(studio, video, place);
    onVideo(place, video);
    return () => {
      stop();
      onVideo(place, null);
    };
  }, [studio, place, onVideo]);

  const onError = () => studio.reportVideoError();
  return <video ref={element} src={url} preload="auto" muted playsInline aria-hidden onError={onError} />;
}
