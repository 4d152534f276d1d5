import { isRecording, videoFrameOf } from "../../motion/videoFrames";
import { palette } from "../palette";
import { outline, type Pen, stroke } from "../pens";
import { type StudioState, viewOf } from "../state";
import type { ToPane } from "../video/pictureZoom";

export function drawSilhouette(pen: Pen, state: StudioState, toPane: ToPane) {
  const { motion, shownFrame } = state;
  const [view, silhouettes] = [viewOf(state), state.silhouettes[state.view]];
  if (!silhouettes || !isRecording(motion, view, shownFrame)) return;

  pen.beginPath();
  for (const polygon of silhouettes.frames[videoFrameOf(motion, view, shownFrame)] ?? []) {
    for (let at = 0; at < polygon.length; at += 2) {
      const { x, y } = toPane({
        x: (((polygon[at] ?? 0) + 0.5) * view.width) / silhouettes.width,
        y: (((polygon[at + 1] ?? 0) + 0.5) * view.height) / silhouettes.height,
      });
      if (at === 0) pen.moveTo(x, y);
      else pen.lineTo(x, y);
    }
    pen.closePath();
  }
  pen.fillStyle = `${palette.accent}55`;
  pen.fill("evenodd");
  stroke(pen, outline, 2.5);
  stroke(pen, palette.accent, 1);
}
