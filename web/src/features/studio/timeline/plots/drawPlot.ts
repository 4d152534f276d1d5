import { stroke, traceLine } from "@/shared/canvas/canvasDraw";
import { canvasFont, palette } from "@/shared/canvas/palette";
import type { Drawing } from "../../ui/useDrawing";
import { xOf } from "../lanes/lane";
import { columnsOf, type Plot } from "./plot";

const marginPixels = 4;

/** Left is solid and right is dashed, as on the video. Where frames share a pixel, their highs and lows are drawn. */
export const plotDrawing = ({ curves, least, most }: Plot): Drawing => ({
  fields: ["range"],
  draw(ctx, { width, height }, { range }) {
    const yOf = (degrees: number) => marginPixels + ((most - degrees) / (most - least)) * (height - 2 * marginPixels);
    traceLine(ctx, { x: 0, y: yOf(0) }, { x: width, y: yOf(0) });
    stroke(ctx, palette.lineStrong, 1);

    ctx.lineJoin = "round";
    for (const { side, degrees } of curves) {
      const columns = columnsOf(degrees, range, width);
      const edges = columns.some(({ low, high }) => low < high) ? (["low", "high"] as const) : (["low"] as const);
      for (const edge of edges) {
        ctx.beginPath();
        let joined = false;
        for (const column of columns) {
          const seen = column.low <= column.high;
          if (seen) ctx[joined ? "lineTo" : "moveTo"](xOf(range, width, column.frame), yOf(column[edge]));
          joined = seen;
        }
        stroke(ctx, palette[side], 1.5, side === "right" ? [5, 3] : []);
      }
    }

    ctx.font = canvasFont(450, 9);
    ctx.fillStyle = palette.muted;
    ctx.fillText(`${most}°`, 4, 11);
    ctx.fillText(`${least}°`, 4, height - 5);
  },
});
