import { Vector3 } from "three";
import type { Direction } from "@/shared/api/annotations";
import { type Context2D, fill, stroke, traceCircle, traceLine } from "@/shared/canvas/canvasDraw";
import { palette } from "@/shared/canvas/palette";
import { halfOf } from "@/shared/motion/anatomy";
import type { Bone } from "@/shared/motion/bones";
import { Camera } from "@/shared/motion/camera";
import { depthChoice } from "@/shared/motion/depth";
import type { Point } from "@/shared/viewport/pictureZoom";
import { viewOf } from "../../state/state";
import type { Drawing } from "../../ui/useDrawing";

/** The body with the selected limb in one solution, seen square to the line of sight with the camera off to the left. */
export const sideView = (direction: Direction): Drawing => ({
  fields: ["motion", "patchCount", "shownFrame", "selection", "view"],
  draw(ctx, { width, height }, state) {
    const { motion, shownFrame, selection } = state;
    const choice = selection && depthChoice(motion, shownFrame, selection, viewOf(state));
    if (!selection || !choice) return;
    const { toward, away } = choice.limbs;
    const camera = new Camera(viewOf(state), shownFrame);
    const deeper = toward[0].end.clone().sub(camera.position).normalize();
    const upward = new Vector3(0, 1, 0).applyQuaternion(camera.orientation).projectOnPlane(deeper).normalize();

    // Both cards share a framing that holds both limbs, and enough of the body to know them by.
    const flat = (point: Vector3) => ({ x: point.dot(deeper), y: -point.dot(upward) });
    const trunk = choice.rest.filter(
      ({ name }) => name === "Hips" || (name === "Head" && halfOf(selection) === "upper"),
    );
    const points = [...toward, ...away, ...trunk].flatMap(({ start, end }) => [flat(start), flat(end)]);
    const [across, down] = [extent(points.map(({ x }) => x)), extent(points.map(({ y }) => y))];
    const scale = Math.min(width / (across.size + 0.3), height / (down.size + 0.2));
    const toCard = (point: Vector3) => {
      const { x, y } = flat(point);
      return { x: width / 2 + 8 + (x - across.middle) * scale, y: height / 2 + (y - down.middle) * scale };
    };
    const drawBones = (bones: Bone[], colour: string, metres: number) => {
      for (const { name, start, end } of bones) {
        const from = name === "Head" ? start.clone().lerp(end, 0.45) : start;
        traceLine(ctx, toCard(from), toCard(name === "Head" ? start.clone().lerp(end, 0.55) : end));
        stroke(ctx, colour, scale * (name === "Head" ? 0.19 : /Spine|Hips/.test(name) ? 2 * metres : metres));
      }
    };

    ctx.lineCap = "round";
    const [bone, ...carried] = choice.limbs[direction];
    drawBones(choice.rest, palette.lineStrong, 0.06);
    drawSight(ctx, toCard(bone.end));
    drawBones(carried, palette.muted, 0.045);
    drawBones([{ ...bone, name: "" }], palette[direction], 0.06);
    traceCircle(ctx, toCard(bone.end), 0.05 * scale);
    fill(ctx, palette[direction]);
  },
});

function extent(values: number[]) {
  const [least, most] = [Math.min(...values), Math.max(...values)];
  return { size: most - least, middle: (least + most) / 2 };
}

/** A camera at the card's edge, and its line of sight. */
function drawSight(ctx: Context2D, { x, y }: Point) {
  traceLine(ctx, { x: 22, y }, { x, y });
  stroke(ctx, palette.muted, 1, [1, 4]);
  traceLine(ctx, { x: 11, y }, { x: 19, y: y - 4 }, { x: 19, y: y + 4 });
  ctx.roundRect(4, y - 4, 10, 8, 2);
  fill(ctx, palette.muted);
}
