import { frameStartingAt, middleOf, startOf } from "@/shared/motion/frames";
import { isRecording, takeFrameOf, videoFrameOf } from "@/shared/motion/videoFrames";
import type { Studio } from "../store/createStudio";

/** A running video that has drifted further than this seeks; less is made up by playing a little faster or slower. */
const driftSeconds = 0.3;

/** Makes the video of a view other than the first follow the frame on show. Returns the way to stop. */
export function syncVideo(studio: Studio, video: HTMLVideoElement, place: number) {
  let soughtFrame: number | null = null;
  let callback = video.requestVideoFrameCallback(onPresented);

  function follow() {
    const { motion, shownFrame, playing, speed } = studio.getState();
    const view = motion.views[place];
    if (!view || video.readyState < video.HAVE_METADATA || video.seeking) return;
    const frame = videoFrameOf(motion, view, shownFrame);
    const ahead = video.currentTime - (startOf(motion.times, shownFrame) - view.offsetSeconds);
    const runs = playing && isRecording(motion, view, shownFrame);
    if (runs && Math.abs(ahead) < driftSeconds) {
      soughtFrame = null;
      video.playbackRate = speed * (1 - ahead);
      // A pause may overtake it, and an ended video would start over.
      if (video.paused && !video.ended) video.play().catch(() => undefined);
      return;
    }

    video.pause();
    if (frame === soughtFrame) return;
    soughtFrame = frame;
    video.currentTime = Math.min(middleOf(view.videoTimes, frame), video.duration);
  }

  function onPresented(_now: number, { mediaTime }: VideoFrameCallbackMetadata) {
    callback = video.requestVideoFrameCallback(onPresented);
    const { motion } = studio.getState();
    const view = motion.views[place];
    const frame = view && takeFrameOf(motion, view, frameStartingAt(view.videoTimes, mediaTime));
    studio.confirmViewFrame(place, frame);
  }

  const listeners = new AbortController();
  for (const event of ["loadedmetadata", "seeked"]) video.addEventListener(event, follow, { signal: listeners.signal });
  const unwatch = studio.watch(["shownFrame", "playing", "speed", "motion"], follow);
  follow();

  return () => {
    unwatch();
    listeners.abort();
    video.cancelVideoFrameCallback(callback);
    video.pause();
  };
}
