import { palette } from "../palette";
import { fill, outline, type Pen, stroke, traceCircle } from "../pens";
import { drawSight } from "./drawEdits";
import type { placement, Point, Size } from "./pictureZoom";

const radius = 62;

/** The bare picture round a point of the pane, enlarged, in the upper corner that is further from it. */
export function drawLoupe(
  pen: Pen,
  pane: Size,
  video: HTMLVideoElement,
  placed: ReturnType<typeof placement>,
  at: Point,
) {
  // Aiming at two screen pixels to one of the source; beyond that there is only blur.
  const magnification = Math.max(1.25, Math.min(2 / placed.scale, 4));
  const centre = { x: at.x > pane.width / 2 ? radius + 12 : pane.width - radius - 12, y: radius + 12 };
  pen.save();
  traceCircle(pen, centre, radius);
  stroke(pen, outline, 7);
  stroke(pen, palette.centre, 3);
  fill(pen, palette.sunken);
  pen.clip();
  pen.translate(centre.x, centre.y);
  pen.scale(magnification, magnification);
  pen.drawImage(video, placed.left - at.x, placed.top - at.y, placed.width, placed.height);
  pen.restore();
  drawSight(pen, centre);
}
