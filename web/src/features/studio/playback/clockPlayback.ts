import { durationOf, frameAt, startOf } from "@/shared/motion/frames";
import type { Studio } from "../store/createStudio";

/** Plays the motion by the clock, for when there is no video to follow. Returns the way to stop. */
export function playByClock(studio: Studio) {
  let request: number | null = null;
  let seconds = 0;

  function tick(now: number, before = now) {
    const { motion, frame, playing, speed, loop } = studio.getState();
    if (!playing) {
      request = null;
      return;
    }

    request = requestAnimationFrame((next) => tick(next, now));
    if (frameAt(motion.times, seconds) !== frame) seconds = startOf(motion.times, frame);
    seconds += ((now - before) / 1000) * speed;

    const duration = durationOf(motion.times);
    if (seconds >= duration && !(loop && duration > 0)) return studio.seek(Infinity);
    seconds %= duration;
    studio.advance(frameAt(motion.times, seconds));
  }

  function follow() {
    const { playing } = studio.getState();
    studio.confirmPlayhead();
    if (playing) request ??= requestAnimationFrame((now) => tick(now));
  }

  const unwatch = studio.watch(["frame", "playing"], follow);
  follow();
  return () => {
    unwatch();
    if (request !== null) cancelAnimationFrame(request);
  };
}
