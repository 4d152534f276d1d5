import { bonesAt } from "../../motion/bones";
import { Camera } from "../../motion/camera";
import { keypointOf, type Side, sideOf, type View } from "../../motion/motion";
import { isRecording } from "../../motion/videoFrames";
import { palette } from "../palette";
import { outline, type Pen, stroke } from "../pens";
import { drawSilhouette } from "../silhouette/drawSilhouette";
import { type StudioState, viewOf } from "../state";
import type { Drawing } from "../useDrawing";
import { drawEdits, drawSelections, editFields } from "./drawEdits";
import { drawLoupe } from "./drawLoupe";
import { fitted, placement, type Point, type ToPane } from "./pictureZoom";

/** The video's frame and what lies over it share one canvas, so the two always change together. */
export const pictureDrawing = (video: HTMLVideoElement | null): Drawing => ({
  fields: [
    "motion",
    "posesLaid",
    "shownFrame",
    "view",
    "presented",
    "picture",
    "pictureZoom",
    "showSkeleton",
    "showKeypoints",
    "silhouettes",
    ...editFields,
  ],
  draw(pen, size, asked) {
    const state = asPresented(asked);
    const { motion, shownFrame, pictureZoom, showSkeleton, showKeypoints, held } = state;
    const view = viewOf(state);
    const hasPicture = video && state.picture === "ready" && isRecording(motion, view, shownFrame);
    const placed = placement(pictureZoom, view, size);
    const { left, top, width, height, scale } = placed;
    const toPane: ToPane = ({ x, y }) => ({ x: left + x * scale, y: top + y * scale });

    pen.fillRect(left, top, width, height);
    if (hasPicture) pen.drawImage(video, left, top, width, height);
    drawSilhouette(pen, state, toPane);
    if (showSkeleton) drawSelections(pen, state, toPane);
    if (showSkeleton) drawSkeleton(pen, state, toPane);
    if (showKeypoints) drawKeypoints(pen, view, shownFrame, toPane);
    if (showSkeleton || held) drawEdits(pen, state, toPane);
    if (held && hasPicture) drawLoupe(pen, size, video, placed, toPane(held));
  },
});

/** One view, whole, with nothing in hand. */
export function tileDrawing(video: HTMLVideoElement | null, view: number): Drawing {
  const drawing = pictureDrawing(video);
  return {
    fields: drawing.fields.filter((field) => field !== "hover" && field !== "held" && field !== "pictureZoom"),
    draw: (pen, size, state) => {
      // At half size, so that the lines do not cover a small figure.
      pen.scale(0.5, 0.5);
      const plain = { ...state, view, pictureZoom: fitted, hover: null, held: null, others: [] };
      drawing.draw(pen, { width: 2 * size.width, height: 2 * size.height }, plain);
    },
  };
}

/** A running video other than the first may be a frame or two off, and its overlay goes with it. */
function asPresented(state: StudioState) {
  const { motion, shownFrame, playing, presented, view } = state;
  const frame = playing && isRecording(motion, viewOf(state), shownFrame) ? presented[view] : undefined;
  return frame === undefined ? state : { ...state, shownFrame: frame };
}

/** Left is solid with round joints; right is striped with square ones. Nearer bones cover farther ones. */
function drawSkeleton(pen: Pen, state: StudioState, toPane: ToPane) {
  const { motion, shownFrame: frame, selection, held } = state;
  const camera = new Camera(viewOf(state), frame);
  const eye = camera.position;
  const bones = bonesAt(motion, frame).sort((a, b) => b.end.distanceTo(eye) - a.end.distanceTo(eye));
  const joints: { at: Point; side: Side }[] = [];
  // Beside a selection the rest stands back, so that the body can be seen and judged.
  pen.globalAlpha = !motion.observed[frame] ? 0.35 : selection || held ? 0.5 : 1;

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
