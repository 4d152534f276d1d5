import { type Context2D, outline, stroke } from "@/shared/canvas/canvasDraw";
import { palette } from "@/shared/canvas/palette";
import { isRecording, videoFrameOf } from "@/shared/motion/videoFrames";
import type { ToPane } from "@/shared/viewport/pictureZoom";
import { type StudioState, viewOf } from "../state/state";

export function drawSilhouette(ctx: Context2D, state: StudioState, toPane: ToPane) {
  const { motion, shownFrame } = state;
  const [view, silhouettes] = [viewOf(state), state.silhouettes[state.view]];
  if (!silhouettes || !isRecording(motion, view, shownFrame)) return;

  ctx.beginPath();
  for (const polygon of silhouettes.frames[videoFrameOf(motion, view, shownFrame)] ?? []) {
    for (let at = 0; at < polygon.length; at += 2) {
      const { x, y } = toPane({
        x: (((polygon[at] ?? 0) + 0.5) * view.width) / silhouettes.width,
        y: (((polygon[at + 1] ?? 0) + 0.5) * view.height) / silhouettes.height,
      });
      if (at === 0) ctx.moveTo(x, y);
      else ctx.lineTo(x, y);
    }
    ctx.closePath();
  }
  ctx.fillStyle = `${palette.accent}55`;
  ctx.fill("evenodd");
  stroke(ctx, outline, 2.5);
  stroke(ctx, palette.accent, 1);
}
