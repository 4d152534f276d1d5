import { frameStartingAt, middleOf } from "@/shared/motion/frames";
import { lastFrameOf } from "@/shared/motion/motion";
import type { Studio } from "../store/createStudio";

/** How long to wait for a picture after a seek has ended. A hidden tab presents none. */
const confirmMilliseconds = 500;

/**
 * Makes a video follow the playhead, and while it plays, the playhead follow the video. Returns the way to stop.
 *
 * `currentTime` does not say which frame is on screen; only the `mediaTime` of a presented frame does. So a seek
 * aims at the middle of its frame and counts as done when that frame is presented. One seek is in flight at a time,
 * and the next goes to wherever the playhead is by then.
 */
export function playVideo(studio: Studio, video: HTMLVideoElement) {
  let heldFrame: number | null = null;
  let soughtFrame: number | null = null;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let callback = video.requestVideoFrameCallback(onPresented);

  function follow() {
    if (soughtFrame !== null || video.readyState < video.HAVE_METADATA) return;
    const { motion, frame, playing, loop, speed } = studio.getState();
    const runs = playing && frame === heldFrame;
    // Only while it runs: a looping video would wrap a seek to its very end.
    video.loop = runs && loop;
    video.playbackRate = speed;

    if (!runs) video.pause();
    else if (video.ended) onEnded();
    else if (video.paused) video.play().catch(onRefused);

    if (frame !== heldFrame) {
      soughtFrame = frame;
      video.currentTime = Math.min(middleOf(motion.times, frame), video.duration);
    }
  }

  function onPresented(_now: number, { mediaTime }: VideoFrameCallbackMetadata) {
    callback = video.requestVideoFrameCallback(onPresented);
    const { motion, playing } = studio.getState();
    const presented = frameStartingAt(motion.times, mediaTime);
    heldFrame = presented;

    if (playing && soughtFrame === null) return studio.advance(presented);
    studio.confirmFrame(presented);
    if (soughtFrame === null || soughtFrame === presented) settle();
  }

  function onSeeked() {
    clearTimeout(timer);
    if (soughtFrame === null || video.seeking) return;
    timer = setTimeout(() => {
      heldFrame = soughtFrame;
      settle();
    }, confirmMilliseconds);
  }

  function settle() {
    clearTimeout(timer);
    soughtFrame = null;
    follow();
  }

  function onEnded() {
    const { playing, loop, motion } = studio.getState();
    if (!playing) return;
    if (loop && heldFrame !== 0) studio.loopBack();
    else studio.seek(lastFrameOf(motion));
  }

  function onRefused(error: DOMException) {
    // A pause that overtakes a play is no refusal.
    if (error.name !== "AbortError") studio.pause();
  }

  const listeners = new AbortController();
  const { signal } = listeners;
  video.addEventListener("loadedmetadata", follow, { signal });
  video.addEventListener("seeked", onSeeked, { signal });
  video.addEventListener("ended", onEnded, { signal });
  const unwatch = studio.watch(["frame", "playing", "loop", "speed"], follow);
  follow();

  return () => {
    unwatch();
    listeners.abort();
    clearTimeout(timer);
    video.cancelVideoFrameCallback(callback);
    video.pause();
  };
}
