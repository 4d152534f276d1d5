import { nameOf } from "../../../people/me";
import { describe, reachOf, standingOf, subjectOf } from "../../editing/annotations";
import { shownAlike } from "../../editing/lookAlikes";
import { palette } from "../../palette";
import { drawDirection, fill, outline, stroke, traceDiamond, traceLine } from "../../pens";
import { joinedBars, type Lane, traceBar, xOf } from "./lane";

export const editsLane: Lane = {
  name: "Edits",
  hint: "Depth clicks and moved joints with how far they reach, swaps and facings. Red ones could not be met.",
  fields: ["range", "board", "review", "selection", "alike", "lookAlikes", "playing", "held", "view"],

  draw(pen, { width, height }, state) {
    const { range, board, review, selection, lookAlikes } = state;
    const y = height / 2;
    for (const frames of joinedBars(range, width, (lookAlikes && shownAlike(state)) || [])) {
      traceBar(pen, range, width, frames, 0, height);
      fill(pen, `${palette.accent}55`);
    }

    // Every reach first, so that none covers a mark.
    for (const pass of ["reaches", "marks"])
      for (const one of board.annotations) {
        const standing = standingOf(one, review);
        const own = one.kind === "depth" ? palette[one.direction] : palette.centre;
        const colour = standing === "unmet" ? palette.danger : standing === "overruled" ? palette.muted : own;
        const at = { x: xOf(range, width, one.frame), y };
        const aside = selection !== null && subjectOf(one) !== selection;
        pen.globalAlpha = aside ? 0.3 : standing === "owed" || standing === "overruled" ? 0.6 : 1;

        if (pass === "reaches" && one.kind === "swap") {
          traceBar(pen, range, width, reachOf(one, review), 3, height - 6);
          fill(pen, `${palette.right}40`);
          stroke(pen, palette.left, 1);
        } else if (pass === "reaches" && one.kind !== "foot" && standing !== "overruled") {
          traceBar(pen, range, width, reachOf(one, review), y - 2, 4);
          fill(pen, `${colour}90`);
        } else if (pass === "marks" && one.kind === "depth") {
          drawDirection(pen, at, one.direction, colour, 6);
        } else if (pass === "marks" && one.kind === "facing") {
          traceLine(pen, { x: at.x, y: y - 6 }, { x: at.x + 9, y }, { x: at.x, y: y + 6 });
          fill(pen, colour);
        } else if (pass === "marks" && one.kind === "joint") {
          traceDiamond(pen, at, 6);
          stroke(pen, outline, 2);
          fill(pen, colour);
        }
        if (pass === "marks" && standing === "overruled" && one.kind !== "foot") {
          traceLine(pen, { x: at.x - 9, y }, { x: at.x + 9, y });
          stroke(pen, palette.centre, 1.5);
        }
      }
  },

  markers: ({ board }) =>
    board.annotations
      .filter(({ kind }) => kind !== "foot")
      .toReversed()
      .map((one) => ({
        frames: [one.frame, one.kind === "swap" ? one.lastFrame : one.frame],
        title: `${describe(one)} · ${nameOf(one.author)}`,
        open: (_, editor) => editor.show(one),
      })),
};
