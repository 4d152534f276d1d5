import { covers } from "../../api/board";
import { boneWords, jointNamed, jointWords } from "../../motion/anatomy";
import { bonesAt } from "../../motion/bones";
import { Camera } from "../../motion/camera";
import { positionOf } from "../../motion/motion";
import { colourOf } from "../../people/looks";
import { capitalised } from "../../ui/format";
import { reachOf, standingOf } from "../editing/annotations";
import { palette } from "../palette";
import { drawDirection, drawTag, fill, outline, type Pen, stroke, traceCircle, traceDiamond, traceLine } from "../pens";
import { type StudioState, viewOf } from "../state";
import { drawTrail } from "./drawTrail";
import type { Point, ToPane } from "./pictureZoom";

export const editFields = ["selection", "hover", "held", "board", "review", "others"] as const;

/** Beneath the skeleton: a glow round each bone that someone else has selected, or that the pointer is over. */
export function drawSelections(pen: Pen, state: StudioState, toPane: ToPane) {
  const { hover, held, others } = state;
  const { endsOf } = locate(state, toPane);
  const glow = (name: string | null | undefined, colour: string, opacity: number) => {
    traceLine(pen, ...(endsOf(name) ?? []));
    pen.globalAlpha = opacity;
    stroke(pen, colour, 13);
  };
  pen.save();
  pen.lineCap = "round";
  for (const { selection, person } of others) glow(selection, colourOf(person), 0.55);
  if (!held) glow(hover?.bone, palette.centre, 0.35);
  pen.restore();
}

/** Over the skeleton: the selected bone, what has been said of this frame, the joint in hand, and names. */
export function drawEdits(pen: Pen, state: StudioState, toPane: ToPane) {
  const { board, review, shownFrame, selection, hover, held, others } = state;
  const { endsOf, jointAt } = locate(state, toPane);
  pen.globalAlpha = 1;

  const selected = !held && endsOf(selection);
  if (selected) {
    traceLine(pen, ...selected);
    stroke(pen, outline, 7);
    stroke(pen, palette.accent, 4);
    traceCircle(pen, selected[1], 5.5);
    stroke(pen, outline, 3);
    fill(pen, palette.accent);
  }

  for (const one of board.annotations) {
    if (one.view !== viewOf(state).index || one.overruledBy || !covers(reachOf(one, review), shownFrame)) continue;
    const unmet = standingOf(one, review) === "unmet";
    const ends = one.kind === "depth" && endsOf(one.bone);
    if (ends) drawDirection(pen, middleOf(ends), one.direction, unmet ? palette.danger : palette[one.direction], 6);
    if (one.kind !== "joint") continue;
    drawTrail(pen, review?.trails[one.id] ?? [], shownFrame - reachOf(one, review)[0], toPane);
    if (one.frame !== shownFrame) continue;
    traceDiamond(pen, toPane(one), 8);
    stroke(pen, outline, 3.5);
    stroke(pen, unmet ? palette.danger : palette.centre, 1.5);
  }

  for (const { selection, person } of others) {
    const ends = endsOf(selection);
    if (ends) drawTag(pen, beside(middleOf(ends)), person.name, colourOf(person));
  }

  const grip = jointAt(held?.joint ?? hover?.joint);
  const hovered = endsOf(hover?.bone);
  if (held && grip) {
    traceLine(pen, grip, toPane(held));
    stroke(pen, palette.accent, 1.5, [3, 3]);
    drawSight(pen, toPane(held));
  } else if (grip && hover?.joint) {
    drawSight(pen, grip);
    drawTag(pen, beside(grip), `Drag the ${jointWords(hover.joint)}`, palette.centre);
  } else if (hovered && hover?.bone) {
    drawTag(pen, beside(middleOf(hovered)), capitalised(boneWords(hover.bone)), palette.centre);
  }
}

/** A ring that leaves its middle in view. */
export function drawSight(pen: Pen, at: Point) {
  traceCircle(pen, at, 9);
  stroke(pen, outline, 4);
  stroke(pen, palette.accent, 2);
  traceCircle(pen, at, 1.5);
  fill(pen, palette.accent);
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
