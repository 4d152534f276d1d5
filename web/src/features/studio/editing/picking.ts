import type { Vector3 } from "three";
import { bonesAt } from "@/shared/motion/bones";
import type { Motion } from "@/shared/motion/motion";
import type { Point } from "@/shared/viewport/pictureZoom";

/** From the world to a pane's pixels; null behind the eye. */
export type ToScreen = (world: Vector3) => Point | null;

/** The bone and the joint nearest a point of a pane, each if it is near enough. */
export function pick(
  motion: Motion,
  frame: number,
  toScreen: ToScreen,
  at: Point,
  bonePixels: number,
  jointPixels = 0,
) {
  const picked: { bone?: string; joint?: string } = {};
  const nearest = { bone: bonePixels, joint: jointPixels };
  const offer = (kind: "bone" | "joint", name: string, pixels: number) => {
    if (pixels < nearest[kind]) [picked[kind], nearest[kind]] = [name, pixels];
  };
  for (const bone of bonesAt(motion, frame)) {
    const [start, end] = [toScreen(bone.start), toScreen(bone.end)];
    if (!start || !end) continue;
    offer("bone", bone.name, distanceToSegment(at, start, end));
    offer("joint", bone.name, Math.hypot(at.x - start.x, at.y - start.y));
  }
  return picked;
}

function distanceToSegment(point: Point, start: Point, end: Point) {
  const [alongX, alongY, toX, toY] = [end.x - start.x, end.y - start.y, point.x - start.x, point.y - start.y];
  const share = Math.max(0, Math.min((toX * alongX + toY * alongY) / (alongX ** 2 + alongY ** 2 || 1), 1));
  return Math.hypot(toX - share * alongX, toY - share * alongY);
}
