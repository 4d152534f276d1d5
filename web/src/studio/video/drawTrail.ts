import { palette } from "../palette";
import { outline, type Pen, stroke, traceDiamond, traceLine } from "../pens";
import type { ToPane } from "./pictureZoom";

/** The path along which a drag was carried, with a small diamond at one of its places. */
export function drawTrail(pen: Pen, trail: [number, number][], shown: number, toPane: ToPane) {
  const points = trail.map(([x, y]) => toPane({ x, y }));
  const here = points[shown];
  if (!here) return;
  traceLine(pen, ...points);
  stroke(pen, outline, 3);
  stroke(pen, palette.centre, 1, [2, 3]);
  traceDiamond(pen, here, 6);
  stroke(pen, outline, 3);
  stroke(pen, palette.centre, 1);
}
