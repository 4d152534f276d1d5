import { shareOf, startingAt, wholeTake, zoomed } from "../state/visibleRange";
import type { Store } from "./Store";

/** Which frames the timeline shows. */
export function timelineActions({ get, set }: Store) {
  const frameCount = () => get().motion.times.length;

  function playheadShare() {
    const share = shareOf(get().range, get().frame + 0.5);
    return share >= 0 && share <= 1 ? share : 0.5;
  }

  return {
    /** About a place from 0 to 1 across it: by default the playhead's, or the middle if that is out of view. */
    zoomTimeline: (factor: number, share = playheadShare()) =>
      set({ range: zoomed(get().range, factor, share, frameCount()) }),

    /** By a share of its width. */
    panTimeline(share: number) {
      const { range } = get();
      set({ range: startingAt(range, range.start + share * range.span, frameCount()) });
    },

    startTimelineAt: (frame: number) => set({ range: startingAt(get().range, frame, frameCount()) }),

    fitTimeline: () => set({ range: wholeTake(frameCount()) }),
  };
}
