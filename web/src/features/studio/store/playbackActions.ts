import { lastFrameOf } from "@/shared/motion/motion";
import { clampFrame, speeds } from "../state/state";
import { revealed } from "../state/visibleRange";
import type { Store } from "./Store";

/** The playhead, and the frames that the videos have confirmed. */
export function playbackActions({ get, set }: Store) {
  function playheadAt(wanted: number) {
    const { motion, range } = get();
    const frame = clampFrame(motion, wanted);
    return { frame, range: revealed(range, frame, motion.times.length), draggedJoint: null };
  }

  return {
    /** Moves the playhead, and stops there. */
    seek: (frame: number) => set({ ...playheadAt(frame), playing: false }),

    step: (frames: number) => set({ ...playheadAt(get().frame + frames), playing: false }),

    /** Playback has reached this frame. */
    advance: (frame: number) => set({ ...playheadAt(frame), shownFrame: clampFrame(get().motion, frame) }),

    /** Playback has reached the end, and goes on from the start. */
    loopBack: () => set({ frame: 0 }),

    togglePlay() {
      const { playing, frame, motion } = get();
      set({ playing: !playing, draggedJoint: null, ...(!playing && frame === lastFrameOf(motion) && playheadAt(0)) });
    },

    pause: () => set({ playing: false }),

    setSpeed: (speed: number) => set({ speed }),

    changeSpeed: (steps: number) => set({ speed: speeds[speeds.indexOf(get().speed) + steps] ?? get().speed }),

    /** With no video to wait for, the frame on show is the playhead's. */
    confirmPlayhead: () => set({ shownFrame: get().frame }),

    /** The first view's video has presented this frame. */
    confirmFrame: (shownFrame: number) => set({ shownFrame, picture: "ready" }),

    /** The video of another view, by its place, has presented this frame of the take. */
    confirmViewFrame: (place: number, frame: number | undefined) =>
      set({ presented: { ...get().presented, [place]: frame } }),
  };
}
