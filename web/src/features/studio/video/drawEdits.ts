import { covers } from "@/shared/api/annotations";
import {
  type Context2D,
  drawDirection,
  drawTag,
  fill,
  outline,
  stroke,
  traceCircle,
  traceDiamond,
  traceLine,
} from "@/shared/canvas/canvasDraw";
import { palette } from "@/shared/canvas/palette";
import { boneWords, jointNamed, jointWords } from "@/shared/motion/anatomy";
import { bonesAt } from "@/shared/motion/bones";
import { Camera } from "@/shared/motion/camera";
import { positionOf } from "@/shared/motion/motion";
import { colourOf } from "@/shared/people/avatarStyle";
import { capitalised } from "@/shared/ui/format";
import type { Point, ToPane } from "@/shared/viewport/pictureZoom";
import { reachOf, statusOf } from "@/features/annotations/descriptions";
import { type StudioState, viewOf } from "../state/state";
import { drawPropagatedPath } from "./drawPropagatedPath";

export const editFields = ["selection", "hover", "draggedJoint", "snapshot", "review", "others"] as const;

/** Beneath the skeleton: a glow round each bone that someone else has selected, or that the pointer is over. */
export function drawSelections(ctx: Context2D, state: StudioState, toPane: ToPane) {
  const { hover, draggedJoint, others } = state;
  const { endsOf } = locate(state, toPane);
  const glow = (name: string | null | undefined, colour: string, opacity: number) => {
    traceLine(ctx, ...(endsOf(name) ?? []));
    ctx.globalAlpha = opacity;
    stroke(ctx, colour, 13);
  };
  ctx.save();
  ctx.lineCap = "round";
  for (const { selection, person } of others) glow(selection, colourOf(person), 0.55);
  if (!draggedJoint) glow(hover?.bone, palette.centre, 0.35);
  ctx.restore();
}

/** Over the skeleton: the selected bone, what has been said of this frame, the joint in hand, and names. */
export function drawEdits(ctx: Context2D, state: StudioState, toPane: ToPane) {
  const { snapshot, review, shownFrame, selection, hover, draggedJoint, others } = state;
  const { endsOf, jointAt } = locate(state, toPane);
  ctx.globalAlpha = 1;

  const selected = !draggedJoint && endsOf(selection);
  if (selected) {
    traceLine(ctx, ...selected);
    stroke(ctx, outline, 7);
    stroke(ctx, palette.accent, 4);
    traceCircle(ctx, selected[1], 5.5);
    stroke(ctx, outline, 3);
    fill(ctx, palette.accent);
  }

  for (const one of snapshot.annotations) {
    if (one.view !== viewOf(state).index || one.overruledBy || !covers(reachOf(one, review), shownFrame)) continue;
    const unmet = statusOf(one, review) === "unmet";
    const ends = one.kind === "depth" && endsOf(one.bone);
    if (ends) drawDirection(ctx, middleOf(ends), one.direction, unmet ? palette.danger : palette[one.direction], 6);
    if (one.kind !== "joint") continue;
    drawPropagatedPath(ctx, review?.trails[one.id] ?? [], shownFrame - reachOf(one, review)[0], toPane);
    if (one.frame !== shownFrame) continue;
    traceDiamond(ctx, toPane(one), 8);
    stroke(ctx, outline, 3.5);
    stroke(ctx, unmet ? palette.danger : palette.centre, 1.5);
  }

  for (const { selection, person } of others) {
    const ends = endsOf(selection);
    if (ends) drawTag(ctx, beside(middleOf(ends)), person.name, colourOf(person));
  }

  const grip = jointAt(draggedJoint?.joint ?? hover?.joint);
  const hovered = endsOf(hover?.bone);
  if (draggedJoint && grip) {
    traceLine(ctx, grip, toPane(draggedJoint));
    stroke(ctx, palette.accent, 1.5, [3, 3]);
    drawSight(ctx, toPane(draggedJoint));
  } else if (grip && hover?.joint) {
    drawSight(ctx, grip);
    drawTag(ctx, beside(grip), `Drag the ${jointWords(hover.joint)}`, palette.centre);
  } else if (hovered && hover?.bone) {
    drawTag(ctx, beside(middleOf(hovered)), capitalised(boneWords(hover.bone)), palette.centre);
  }
}

/** A ring that leaves its middle in view. */
export function drawSight(ctx: Context2D, at: Point) {
  traceCircle(ctx, at, 9);
  stroke(ctx, outline, 4);
  stroke(ctx, palette.accent, 2);
  traceCircle(ctx, at, 1.5);
  fill(ctx, palette.accent);
}

function locate(state: StudioState, toPane: ToPane) {
  const { motion, shownFrame } = state;
  const camera = new Camera(viewOf(state), shownFrame);
  const bones = bonesAt(motion, shownFrame);
  return {
    endsOf: (name: string | null | undefined): [Point, Point] | null => {
      const bone = bones.find((bone) => bone.name === name);
      const [start, end] = bone ? [camera.project(bone.start), camera.project(bone.end)] : [];
      return start && end ? [toPane(start), toPane(end)] : null;
    },
    jointAt: (name: string | undefined) => {
      const pixel = name && camera.project(positionOf(motion, shownFrame, jointNamed(motion, name)));
      return pixel ? toPane(pixel) : null;
    },
  };
}

const middleOf = ([start, end]: [Point, Point]) => ({ x: (start.x + end.x) / 2, y: (start.y + end.y) / 2 });
const beside = ({ x, y }: Point) => ({ x: x + 16, y: y - 14 });
