/** Frames need not be evenly spaced, so everything here goes by their timestamps. */
type Times = Float64Array;

/** The last frame that starts at or before a time; the first frame for earlier times. */
export function frameAt(times: Times, seconds: number) {
  let [low, high] = [0, times.length - 1];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (startOf(times, middle) <= seconds) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** The frame that starts nearest a time, for a timestamp that has been rounded either way. */
export function frameStartingAt(times: Times, seconds: number) {
  const frame = frameAt(times, seconds);
  return seconds > middleOf(times, frame) ? Math.min(frame + 1, times.length - 1) : frame;
}

export const startOf = (times: Times, frame: number) => times[frame] ?? 0;

/** The last frame is taken to last as long as the one before it. */
const endOf = (times: Times, frame: number) =>
  times[frame + 1] ?? 2 * startOf(times, frame) - startOf(times, frame - 1);

export const middleOf = (times: Times, frame: number) => (startOf(times, frame) + endOf(times, frame)) / 2;

export const durationOf = (times: Times) => endOf(times, times.length - 1);

/** The runs of frames in which nobody was seen; `end` is one past the last. */
export function unobservedIntervals(observed: Uint8Array) {
  const intervals: { start: number; end: number }[] = [];
  for (let start = observed.indexOf(0); start >= 0;) {
    const seenAgain = observed.indexOf(1, start);
    const end = seenAgain < 0 ? observed.length : seenAgain;
    intervals.push({ start, end });
    start = observed.indexOf(0, end);
  }
  return intervals;
}
