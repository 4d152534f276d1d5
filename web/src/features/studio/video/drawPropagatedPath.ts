import { type Context2D, outline, stroke, traceDiamond, traceLine } from "@/shared/canvas/canvasDraw";
import { palette } from "@/shared/canvas/palette";
import type { ToPane } from "@/shared/viewport/pictureZoom";

/** The path along which a drag was carried, with a small diamond at one of its places. */
export function drawPropagatedPath(ctx: Context2D, path: [number, number][], shown: number, toPane: ToPane) {
  const points = path.map(([x, y]) => toPane({ x, y }));
  const here = points[shown];
  if (!here) return;
  traceLine(ctx, ...points);
  stroke(ctx, outline, 3);
  stroke(ctx, palette.centre, 1, [2, 3]);
  traceDiamond(ctx, here, 6);
  stroke(ctx, outline, 3);
  stroke(ctx, palette.centre, 1);
}
