import { canvasFont, palette } from "../studio/palette";
import { stroke, traceLine } from "../studio/pens";
import { xOf } from "../studio/timeline/lanes/lane";
import type { Drawing } from "../studio/useDrawing";
import { columnsOf, type Plot } from "./plot";

const marginPixels = 4;

/** Left is solid and right is dashed, as on the video. Where frames share a pixel, their highs and lows are drawn. */
export const plotDrawing = ({ curves, least, most }: Plot): Drawing => ({
  fields: ["range"],
  draw(pen, { width, height }, { range }) {
    const yOf = (degrees: number) => marginPixels + ((most - degrees) / (most - least)) * (height - 2 * marginPixels);
    traceLine(pen, { x: 0, y: yOf(0) }, { x: width, y: yOf(0) });
    stroke(pen, palette.lineStrong, 1);

    pen.lineJoin = "round";
    for (const { side, degrees } of curves) {
      const columns = columnsOf(degrees, range, width);
      const edges = columns.some(({ low, high }) => low < high) ? (["low", "high"] as const) : (["low"] as const);
      for (const edge of edges) {
        pen.beginPath();
        let joined = false;
        for (const column of columns) {
          const seen = column.low <= column.high;
          if (seen) pen[joined ? "lineTo" : "moveTo"](xOf(range, width, column.frame), yOf(column[edge]));
          joined = seen;
        }
        stroke(pen, palette[side], 1.5, side === "right" ? [5, 3] : []);
      }
    }

    pen.font = canvasFont(450, 9);
    pen.fillStyle = palette.muted;
    pen.fillText(`${most}°`, 4, 11);
    pen.fillText(`${least}°`, 4, height - 5);
  },
});
