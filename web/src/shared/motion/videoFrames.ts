import { durationOf, frameStartingAt, startOf } from "./frames";
import type { Motion, View } from "./motion";

/** The frame of a view's own video that is nearest one of the take's. */
export const videoFrameOf = ({ times }: Motion, view: View, frame: number) =>
  frameStartingAt(view.videoTimes, startOf(times, frame) - view.offsetSeconds);

export const takeFrameOf = ({ times }: Motion, view: View, videoFrame: number) =>
  frameStartingAt(times, startOf(view.videoTimes, videoFrame) + view.offsetSeconds);

/** Whether a view's camera was running at one of the take's frames, give or take half a frame. */
export function isRecording({ times }: Motion, { videoTimes, offsetSeconds }: View, frame: number) {
  const seconds = startOf(times, frame) - offsetSeconds + startOf(videoTimes, 1) / 2;
  return seconds >= 0 && seconds <= durationOf(videoTimes);
}
