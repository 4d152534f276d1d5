import { canvasFont, palette } from "../palette";
import type { Drawing } from "../useDrawing";
import { shareOf, tickStep } from "./range";

export const ruler: Drawing = {
  fields: ["range"],
  draw(pen, { width, height }, { range }) {
    const labelStep = tickStep(width / range.span, 56);
    const step = labelStep >= 5 ? labelStep / 5 : 1;
    pen.font = canvasFont(450, 11);
    pen.textAlign = "center";

    for (let frame = Math.floor(range.start / step) * step; frame < range.start + range.span; frame += step) {
      const x = Math.floor(shareOf(range, frame + 0.5) * width);
      const labelled = frame % labelStep === 0;
      pen.fillStyle = labelled ? palette.muted : palette.lineStrong;
      pen.fillRect(x, height - (labelled ? 7 : 4), 1, height);
      if (!labelled || x < 0) continue;
      const margin = pen.measureText(String(frame)).width / 2;
      pen.fillText(String(frame), Math.max(margin, Math.min(x, width - margin)), height - 12);
    }
  },
};
