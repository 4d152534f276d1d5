import { type Context2D, fill, outline, stroke, traceCircle } from "@/shared/canvas/canvasDraw";
import { palette } from "@/shared/canvas/palette";
import type { placement, Point, Size } from "@/shared/viewport/pictureZoom";
import { drawSight } from "./drawEdits";

const radius = 62;

/** The bare picture round a point of the pane, enlarged, in the upper corner that is further from it. */
export function drawLoupe(
  ctx: Context2D,
  pane: Size,
  video: HTMLVideoElement,
  placed: ReturnType<typeof placement>,
  at: Point,
) {
  // Aiming at two screen pixels to one of the source; beyond that there is only blur.
  const magnification = Math.max(1.25, Math.min(2 / placed.scale, 4));
  const centre = { x: at.x > pane.width / 2 ? radius + 12 : pane.width - radius - 12, y: radius + 12 };
  ctx.save();
  traceCircle(ctx, centre, radius);
  stroke(ctx, outline, 7);
  stroke(ctx, palette.centre, 3);
  fill(ctx, palette.sunken);
  ctx.clip();
  ctx.translate(centre.x, centre.y);
  ctx.scale(magnification, magnification);
  ctx.drawImage(video, placed.left - at.x, placed.top - at.y, placed.width, placed.height);
  ctx.restore();
  drawSight(ctx, centre);
}
