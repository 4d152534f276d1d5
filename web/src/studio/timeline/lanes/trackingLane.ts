import { unobservedStretches } from "../../../motion/frames";
import { keypointOf, type View } from "../../../motion/motion";
import { canvasFont, palette } from "../../palette";
import { viewOf } from "../../state";
import { shareOf } from "../range";
import type { Lane } from "./lane";

/** The tracker's confidence as a graph, hatched where nobody was seen. */
export const trackingLane: Lane = {
  name: "Tracking",
  hint: "How sure the tracker is of each frame",
  fields: ["motion", "range", "view"],
  draw(pen, { width, height }, state) {
    const { motion, range } = state;
    const graph = new Path2D();
    for (let x = 0; x <= width; x++) {
      const frame = Math.min(Math.floor(range.start + (x / width) * range.span), motion.times.length - 1);
      graph.lineTo(x, height - meanConfidence(viewOf(state), frame) * (height - 4));
    }
    pen.strokeStyle = pen.fillStyle = palette.muted;
    pen.globalAlpha = 0.7;
    pen.stroke(graph);
    graph.lineTo(width, height);
    graph.lineTo(0, height);
    pen.globalAlpha = 0.14;
    pen.fill(graph);

    for (const { start, end } of unobservedStretches(motion.observed)) {
      const left = Math.max(0, shareOf(range, start) * width);
      const right = Math.min(width, shareOf(range, end) * width);
      if (right > left) drawGap(pen, left, Math.max(2, right - left), height);
    }
  },
};

function meanConfidence(view: View, frame: number) {
  const sum = view.keypointNames.reduce((sum, _, keypoint) => sum + keypointOf(view, frame, keypoint).confidence, 0);
  return sum / Math.max(1, view.keypointNames.length);
}

function drawGap(pen: CanvasRenderingContext2D, left: number, width: number, height: number) {
  pen.save();
  pen.beginPath();
  pen.rect(left, 0, width, height);
  pen.clip();
  pen.strokeStyle = pen.fillStyle = palette.warning;

  pen.beginPath();
  for (let x = left - height; x < left + width; x += 8) {
    pen.moveTo(x, height);
    pen.lineTo(x + height, 0);
  }
  pen.globalAlpha = 0.22;
  pen.stroke();

  pen.globalAlpha = 1;
  pen.fillRect(left, height - 2, width, 2);
  pen.font = canvasFont(560, 11);
  pen.textAlign = "center";
  if (width > 90) pen.fillText("Nobody seen", left + width / 2, height / 2 + 3);
  pen.restore();
}
