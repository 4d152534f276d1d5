/** The frames that the timeline shows. Frame f covers [f, f + 1); both numbers may be fractions. */
export interface VisibleRange {
  start: number;
  span: number;
}

const fewestFrames = 10;

export const wholeTake = (frameCount: number): VisibleRange => ({ start: 0, span: frameCount });

/** How far across the timeline a frame begins, from 0 to 1. */
export const shareOf = ({ start, span }: VisibleRange, frame: number) => (frame - start) / span;

export const startingAt = ({ span }: VisibleRange, start: number, frameCount: number): VisibleRange => ({
  start: Math.max(0, Math.min(start, frameCount - span)),
  span,
});

/** Zooms so that what lies at `share` across the timeline stays there. */
export function zoomed(range: VisibleRange, factor: number, share: number, frameCount: number) {
  const span = Math.min(frameCount, Math.max(fewestFrames, range.span / factor));
  return startingAt({ ...range, span }, range.start + share * (range.span - span), frameCount);
}

/** The same range if it holds the frame's middle, or else the page that the frame opens or closes. */
export function revealed(range: VisibleRange, frame: number, frameCount: number) {
  const share = shareOf(range, frame + 0.5);
  if (share >= 0 && share <= 1) return range;
  return startingAt(range, frame + 0.5 - (share > 1 ? 0.1 : 0.9) * range.span, frameCount);
}

/** The smallest of 1, 2, 5, 10, 20… frames that is at least this wide. */
export function tickStep(pixelsPerFrame: number, leastPixels: number) {
  const least = Math.max(1, leastPixels / pixelsPerFrame);
  const decade = 10 ** Math.floor(Math.log10(least));
  return decade * ([1, 2, 5].find((multiple) => multiple * decade >= least) ?? 10);
}
