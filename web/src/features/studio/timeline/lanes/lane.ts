import type { FrameInterval } from "@/shared/api/annotations";
import type { Context2D } from "@/shared/canvas/canvasDraw";
import type { Editor } from "../../editing/Editor";
import type { StudioState } from "../../state/state";
import { shareOf, type VisibleRange } from "../../state/visibleRange";
import type { Studio } from "../../store/createStudio";
import type { Drawing } from "../../ui/useDrawing";

/** Something on a lane that has a tooltip and answers a click. */
export interface Marker {
  frames: FrameInterval;
  /** On a lane of two rows: 0 for the upper. */
  row?: number;
  title: string;
  open: (studio: Studio, editor: Editor) => void;
}

export interface Lane extends Drawing {
  name: string;
  hint: string;
  /** Of a lane of two rows. */
  rowNames?: [string, string];
  markers?: (state: StudioState) => Marker[];
}

/** The middle of a frame, in pixels from the lane's left. */
export const xOf = (range: VisibleRange, width: number, frame: number) => shareOf(range, frame + 0.5) * width;

/** Never thinner than two pixels, so that it shows on a long take. */
export function traceBar(
  ctx: Context2D,
  range: VisibleRange,
  width: number,
  frames: FrameInterval,
  top: number,
  height: number,
) {
  const left = Math.max(-4, shareOf(range, frames[0]) * width);
  const right = Math.min(width + 4, shareOf(range, frames[1] + 1) * width);
  ctx.beginPath();
  if (right > left) ctx.roundRect(left, top, Math.max(2, right - left), height, 2);
}

/** Those in view, in order, joined where less than a pixel parts them: a long take has thousands. */
export function joinedBars(range: VisibleRange, width: number, intervals: readonly FrameInterval[]) {
  const bars: [number, number][] = [];
  for (const [first, last] of intervals) {
    if (last + 1 < range.start || first > range.start + range.span) continue;
    const before = bars.at(-1);
    if (before && first - before[1] - 1 < range.span / width) before[1] = last;
    else bars.push([first, last]);
  }
  return bars;
}

/** The marker nearest a frame, if it is within reach. A point wins over an interval that holds it. */
export function markerAt(markers: Marker[], frame: number, row: number, reachFrames: number) {
  const gap = ({ frames: [first, last] }: Marker) =>
    first === last ? Math.abs(frame - first - 0.5) : frame >= first && frame < last + 1 ? reachFrames : Infinity;
  return markers
    .filter((marker) => (marker.row ?? row) === row && gap(marker) <= reachFrames)
    .sort((a, b) => gap(a) - gap(b))[0];
}
