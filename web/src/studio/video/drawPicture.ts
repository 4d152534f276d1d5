import { bonesAt } from "../../motion/bones";
import { Camera } from "../../motion/camera";
import { keypointOf, type Motion, type Side, sideOf, type View } from "../../motion/motion";
import { palette } from "../palette";
import type { Drawing } from "../useDrawing";
import { placement, type Point } from "./pictureZoom";

type Pen = CanvasRenderingContext2D;

type ToPane = (pixel: Point) => Point;

const outline = "rgb(0 0 0 / 0.6)";

/** The video's frame and what lies over it share one canvas, so the two always change together. */
export const pictureDrawing = (video: HTMLVideoElement | null): Drawing => ({
  fields: ["motion", "shownFrame", "picture", "pictureZoom", "showSkeleton", "showKeypoints"],
  draw(pen, size, { motion, shownFrame, picture, pictureZoom, showSkeleton, showKeypoints }) {
    const [view] = motion.views;
    const { left, top, width, height, scale } = placement(pictureZoom, view, size);
    const toPane: ToPane = ({ x, y }) => ({ x: left + x * scale, y: top + y * scale });

    pen.fillRect(left, top, width, height);
    if (video && picture === "ready") pen.drawImage(video, left, top, width, height);
    if (showSkeleton) drawSkeleton(pen, motion, shownFrame, toPane);
    if (showKeypoints) drawKeypoints(pen, view, shownFrame, toPane);
  },
});

/** Left is solid with round joints; right is striped with square ones. Nearer bones cover farther ones. */
function drawSkeleton(pen: Pen, motion: Motion, frame: number, toPane: ToPane) {
  const camera = new Camera(motion.views[0], frame);
  const eye = camera.position;
  const bones = bonesAt(motion, frame).sort((a, b) => b.end.distanceTo(eye) - a.end.distanceTo(eye));
  const joints: { at: Point; side: Side }[] = [];
  pen.globalAlpha = motion.observed[frame] ? 1 : 0.35;

  for (const bone of bones) {
    const [start, end] = [bone.start, bone.end]
      .map((point) => camera.project(point))
      .map((pixel) => pixel && toPane(pixel));
    if (!start || !end) continue;
    const side = sideOf(bone.name);
    pen.beginPath();
    pen.moveTo(start.x, start.y);
    pen.lineTo(end.x, end.y);
    stroke(pen, outline, 4.5);
    stroke(pen, palette[side], 2.5, side === "right" ? [6, 3] : []);
    if (bone.endName) joints.push({ at: end, side: sideOf(bone.endName) });
  }

  for (const { at, side } of joints) {
    traceMark(pen, at, side, side === "centre" ? 2.5 : 3.5);
    stroke(pen, outline, 2);
    pen.fillStyle = palette[side];
    pen.fill();
  }
}

/** Hollow marks, fainter where the tracker is less sure. */
function drawKeypoints(pen: Pen, view: View, frame: number, toPane: ToPane) {
  view.keypointNames.forEach((name, index) => {
    const keypoint = keypointOf(view, frame, index);
    if (keypoint.confidence === 0) return;
    pen.globalAlpha = 0.25 + 0.75 * keypoint.confidence;
    traceMark(pen, toPane(keypoint), sideOf(name), 4.5);
    stroke(pen, outline, 3);
    stroke(pen, palette.accent, 1.5);
  });
}

function traceMark(pen: Pen, { x, y }: Point, side: Side, radius: number) {
  pen.beginPath();
  if (side === "right") pen.rect(x - radius, y - radius, 2 * radius, 2 * radius);
  else pen.arc(x, y, radius, 0, 2 * Math.PI);
}

function stroke(pen: Pen, colour: string, width: number, dashes: number[] = []) {
  pen.strokeStyle = colour;
  pen.lineWidth = width;
  pen.setLineDash(dashes);
  pen.stroke();
}
