import type { Direction } from "../api/board";
import { canvasFont } from "./palette";
import type { Point } from "./video/pictureZoom";

export type Pen = CanvasRenderingContext2D;

/** Under a line, to keep it clear of any background. */
export const outline = "rgb(0 0 0 / 0.6)";

const ink = "#11150a";

export function stroke(pen: Pen, colour: string, width: number, dashes: number[] = []) {
  pen.strokeStyle = colour;
  pen.lineWidth = width;
  pen.setLineDash(dashes);
  pen.stroke();
}

export function fill(pen: Pen, colour: string) {
  pen.fillStyle = colour;
  pen.fill();
}

export function traceLine(pen: Pen, ...points: Point[]) {
  pen.beginPath();
  for (const { x, y } of points) pen.lineTo(x, y);
}

export function traceCircle(pen: Pen, { x, y }: Point, radius: number) {
  pen.beginPath();
  pen.arc(x, y, radius, 0, 2 * Math.PI);
}

export function traceDiamond(pen: Pen, { x, y }: Point, radius: number) {
  traceLine(pen, { x: x - radius, y }, { x, y: y - radius }, { x: x + radius, y }, { x, y: y + radius });
  pen.closePath();
}

/** The signs of physics: an arrow's point for toward, its feathers for away. */
export function drawDirection(pen: Pen, at: Point, direction: Direction, colour: string, radius: number) {
  traceCircle(pen, at, radius);
  stroke(pen, outline, 2);
  fill(pen, colour);
  if (direction === "toward") {
    traceCircle(pen, at, radius / 3);
    return fill(pen, ink);
  }
  const arm = 0.42 * radius;
  for (const rise of [-arm, arm]) {
    traceLine(pen, { x: at.x - arm, y: at.y - rise }, { x: at.x + arm, y: at.y + rise });
    stroke(pen, ink, 1.5);
  }
}

/** A label that starts at a point, or as near to it as the canvas has room. */
export function drawTag(pen: Pen, { x, y }: Point, text: string, colour: string) {
  pen.font = canvasFont(620, 11);
  const letters = [...text];
  const short = letters.length > 26 ? `${letters.slice(0, 25).join("")}…` : text;
  const width = pen.measureText(short).width + 12;
  const left = Math.min(x, pen.canvas.clientWidth - width - 4);
  pen.beginPath();
  pen.roundRect(left, y - 9, width, 18, 5);
  fill(pen, colour);
  pen.fillStyle = ink;
  pen.fillText(short, left + 6, y + 4);
}
