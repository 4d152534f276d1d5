import { canvasFont, palette } from "@/shared/canvas/palette";
import { unobservedIntervals } from "@/shared/motion/frames";
import { keypointOf, type View } from "@/shared/motion/motion";
import { viewOf } from "../../state/state";
import { shareOf } from "../../state/visibleRange";
import type { Lane } from "./lane";

/** The tracker's confidence as a graph, hatched where nobody was seen. */
export const trackingLane: Lane = {
  name: "Tracking",
  hint: "How sure the tracker is of each frame",
  fields: ["motion", "range", "view"],
  draw(ctx, { width, height }, state) {
    const { motion, range } = state;
    const graph = new Path2D();
    for (let x = 0; x <= width; x++) {
      const frame = Math.min(Math.floor(range.start + (x / width) * range.span), motion.times.length - 1);
      graph.lineTo(x, height - meanConfidence(viewOf(state), frame) * (height - 4));
    }
    ctx.strokeStyle = ctx.fillStyle = palette.muted;
    ctx.globalAlpha = 0.7;
    ctx.stroke(graph);
    graph.lineTo(width, height);
    graph.lineTo(0, height);
    ctx.globalAlpha = 0.14;
    ctx.fill(graph);

    for (const { start, end } of unobservedIntervals(motion.observed)) {
      const left = Math.max(0, shareOf(range, start) * width);
      const right = Math.min(width, shareOf(range, end) * width);
      if (right > left) drawGap(ctx, left, Math.max(2, right - left), height);
    }
  },
};

function meanConfidence(view: View, frame: number) {
  const sum = view.keypointNames.reduce((sum, _, keypoint) => sum + keypointOf(view, frame, keypoint).confidence, 0);
  return sum / Math.max(1, view.keypointNames.length);
}

function drawGap(ctx: CanvasRenderingContext2D, left: number, width: number, height: number) {
  ctx.save();
  ctx.beginPath();
  ctx.rect(left, 0, width, height);
  ctx.clip();
  ctx.strokeStyle = ctx.fillStyle = palette.warning;

  ctx.beginPath();
  for (let x = left - height; x < left + width; x += 8) {
    ctx.moveTo(x, height);
    ctx.lineTo(x + height, 0);
  }
  ctx.globalAlpha = 0.22;
  ctx.stroke();

  ctx.globalAlpha = 1;
  ctx.fillRect(left, height - 2, width, 2);
  ctx.font = canvasFont(560, 11);
  ctx.textAlign = "center";
  if (width > 90) ctx.fillText("Nobody seen", left + width / 2, height / 2 + 3);
  ctx.restore();
}
