import { type Context2D, outline, stroke } from "@/shared/canvas/canvasDraw";
import { palette } from "@/shared/canvas/palette";
import { bonesAt } from "@/shared/motion/bones";
import { Camera } from "@/shared/motion/camera";
import { keypointOf, type Side, sideOf, type View } from "@/shared/motion/motion";
import { isRecording } from "@/shared/motion/videoFrames";
import { placement, type Point, type ToPane, wholePicture } from "@/shared/viewport/pictureZoom";
import { type StudioState, viewOf } from "../state/state";
import type { Drawing } from "../ui/useDrawing";
import { drawEdits, drawSelections, editFields } from "./drawEdits";
import { drawLoupe } from "./drawLoupe";
import { drawSilhouette } from "./drawSilhouette";

/** The video's frame and what lies over it share one canvas, so the two always change together. */
export const pictureDrawing = (video: HTMLVideoElement | null): Drawing => ({
  fields: [
    "motion",
    "patchCount",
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
  draw(ctx, size, asked) {
    const state = asPresented(asked);
    const { motion, shownFrame, pictureZoom, showSkeleton, showKeypoints, draggedJoint } = state;
    const view = viewOf(state);
    const hasPicture = video && state.picture === "ready" && isRecording(motion, view, shownFrame);
    const placed = placement(pictureZoom, view, size);
    const { left, top, width, height, scale } = placed;
    const toPane: ToPane = ({ x, y }) => ({ x: left + x * scale, y: top + y * scale });

    ctx.fillRect(left, top, width, height);
    if (hasPicture) ctx.drawImage(video, left, top, width, height);
    drawSilhouette(ctx, state, toPane);
    if (showSkeleton) drawSelections(ctx, state, toPane);
    if (showSkeleton) drawSkeleton(ctx, state, toPane);
    if (showKeypoints) drawKeypoints(ctx, view, shownFrame, toPane);
    if (showSkeleton || draggedJoint) drawEdits(ctx, state, toPane);
    if (draggedJoint && hasPicture) drawLoupe(ctx, size, video, placed, toPane(draggedJoint));
  },
});

/** One view, whole, with nothing in hand. */
export function tileDrawing(video: HTMLVideoElement | null, view: number): Drawing {
  const drawing = pictureDrawing(video);
  return {
    fields: drawing.fields.filter((field) => field !== "hover" && field !== "draggedJoint" && field !== "pictureZoom"),
    draw: (ctx, size, state) => {
      // At half size, so that the lines do not cover a small figure.
      ctx.scale(0.5, 0.5);
      const plain = { ...state, view, pictureZoom: wholePicture, hover: null, draggedJoint: null, others: [] };
      drawing.draw(ctx, { width: 2 * size.width, height: 2 * size.height }, plain);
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
function drawSkeleton(ctx: Context2D, state: StudioState, toPane: ToPane) {
  const { motion, shownFrame: frame, selection, draggedJoint } = state;
  const camera = new Camera(viewOf(state), frame);
  const eye = camera.position;
  const bones = bonesAt(motion, frame).sort((a, b) => b.end.distanceTo(eye) - a.end.distanceTo(eye));
  const joints: { at: Point; side: Side }[] = [];
  // Beside a selection the rest stands back, so that the body can be seen and judged.
  ctx.globalAlpha = !motion.observed[frame] ? 0.35 : selection || draggedJoint ? 0.5 : 1;

  for (const bone of bones) {
    const [start, end] = [bone.start, bone.end]
      .map((point) => camera.project(point))
      .map((pixel) => pixel && toPane(pixel));
    if (!start || !end) continue;
    const side = sideOf(bone.name);
    ctx.beginPath();
    ctx.moveTo(start.x, start.y);
    ctx.lineTo(end.x, end.y);
    stroke(ctx, outline, 4.5);
    stroke(ctx, palette[side], 2.5, side === "right" ? [6, 3] : []);
    if (bone.endName) joints.push({ at: end, side: sideOf(bone.endName) });
  }

  for (const { at, side } of joints) {
    traceJointSymbol(ctx, at, side, side === "centre" ? 2.5 : 3.5);
    stroke(ctx, outline, 2);
    ctx.fillStyle = palette[side];
    ctx.fill();
  }
}

/** Hollow marks, fainter where the tracker is less sure. */
function drawKeypoints(ctx: Context2D, view: View, frame: number, toPane: ToPane) {
  view.keypointNames.forEach((name, index) => {
    const keypoint = keypointOf(view, frame, index);
    if (keypoint.confidence === 0) return;
    ctx.globalAlpha = 0.25 + 0.75 * keypoint.confidence;
    traceJointSymbol(ctx, toPane(keypoint), sideOf(name), 4.5);
    stroke(ctx, outline, 3);
    stroke(ctx, palette.accent, 1.5);
  });
}

function traceJointSymbol(ctx: Context2D, { x, y }: Point, side: Side, radius: number) {
  ctx.beginPath();
  if (side === "right") ctx.rect(x - radius, y - radius, 2 * radius, 2 * radius);
  else ctx.arc(x, y, radius, 0, 2 * Math.PI);
}
