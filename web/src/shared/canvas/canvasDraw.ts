import type { Direction } from "@/shared/api/annotations";
import type { Point } from "@/shared/viewport/pictureZoom";
import { canvasFont } from "./palette";

export type Context2D = CanvasRenderingContext2D;

/** Under a line, to keep it clear of any background. */
export const outline = "rgb(0 0 0 / 0.6)";

const ink = "#11150a";

export function stroke(ctx: Context2D, colour: string, width: number, dashes: number[] = []) {
  ctx.strokeStyle = colour;
  ctx.lineWidth = width;
  ctx.setLineDash(dashes);
  ctx.stroke();
}

export function fill(ctx: Context2D, colour: string) {
  ctx.fillStyle = colour;
  ctx.fill();
}

export function traceLine(ctx: Context2D, ...points: Point[]) {
  ctx.beginPath();
  for (const { x, y } of points) ctx.lineTo(x, y);
}

export function traceCircle(ctx: Context2D, { x, y }: Point, radius: number) {
  ctx.beginPath();
  ctx.arc(x, y, radius, 0, 2 * Math.PI);
}

export function traceDiamond(ctx: Context2D, { x, y }: Point, radius: number) {
  traceLine(ctx, { x: x - radius, y }, { x, y: y - radius }, { x: x + radius, y }, { x, y: y + radius });
  ctx.closePath();
}

/** The signs of physics: an arrow's point for toward, its feathers for away. */
export function drawDirection(ctx: Context2D, at: Point, direction: Direction, colour: string, radius: number) {
  traceCircle(ctx, at, radius);
  stroke(ctx, outline, 2);
  fill(ctx, colour);
  if (direction === "toward") {
    traceCircle(ctx, at, radius / 3);
    return fill(ctx, ink);
  }
  const arm = 0.42 * radius;
  for (const rise of [-arm, arm]) {
    traceLine(ctx, { x: at.x - arm, y: at.y - rise }, { x: at.x + arm, y: at.y + rise });
    stroke(ctx, ink, 1.5);
  }
}

/** A label that starts at a point, or as near to it as the canvas has room. */
export function drawTag(ctx: Context2D, { x, y }: Point, text: string, colour: string) {
  ctx.font = canvasFont(620, 11);
  const letters = [...text];
  const short = letters.length > 26 ? `${letters.slice(0, 25).join("")}…` : text;
  const width = ctx.measureText(short).width + 12;
  const left = Math.min(x, ctx.canvas.clientWidth - width - 4);
  ctx.beginPath();
  ctx.roundRect(left, y - 9, width, 18, 5);
  fill(ctx, colour);
  ctx.fillStyle = ink;
  ctx.fillText(short, left + 6, y + 4);
}
