import { canvasFont, palette } from "@/shared/canvas/palette";
import { shareOf, tickStep } from "../state/visibleRange";
import type { Drawing } from "../ui/useDrawing";

export const ruler: Drawing = {
  fields: ["range"],
  draw(ctx, { width, height }, { range }) {
    const labelStep = tickStep(width / range.span, 56);
    const step = labelStep >= 5 ? labelStep / 5 : 1;
    ctx.font = canvasFont(450, 11);
    ctx.textAlign = "center";

    for (let frame = Math.floor(range.start / step) * step; frame < range.start + range.span; frame += step) {
      const x = Math.floor(shareOf(range, frame + 0.5) * width);
      const labelled = frame % labelStep === 0;
      ctx.fillStyle = labelled ? palette.muted : palette.lineStrong;
      ctx.fillRect(x, height - (labelled ? 7 : 4), 1, height);
      if (!labelled || x < 0) continue;
      const margin = ctx.measureText(String(frame)).width / 2;
      ctx.fillText(String(frame), Math.max(margin, Math.min(x, width - margin)), height - 12);
    }
  },
};
