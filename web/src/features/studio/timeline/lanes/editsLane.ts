import { nameOf } from "@/shared/api/me";
import { drawDirection, fill, outline, stroke, traceDiamond, traceLine } from "@/shared/canvas/canvasDraw";
import { palette } from "@/shared/canvas/palette";
import { describe, jointOf, reachOf, statusOf } from "@/features/annotations/descriptions";
import { shownLookAlikes } from "../../state/lookAlikes";
import { joinedBars, type Lane, traceBar, xOf } from "./lane";

export const editsLane: Lane = {
  name: "Edits",
  hint: "Depth clicks and moved joints with how far they reach, swaps and facings. Red ones could not be met.",
  fields: [
    "range",
    "snapshot",
    "review",
    "selection",
    "lookAlikeMatches",
    "lookAlikes",
    "playing",
    "draggedJoint",
    "view",
  ],

  draw(ctx, { width, height }, state) {
    const { range, snapshot, review, selection, lookAlikes } = state;
    const y = height / 2;
    for (const frames of joinedBars(range, width, (lookAlikes && shownLookAlikes(state)) || [])) {
      traceBar(ctx, range, width, frames, 0, height);
      fill(ctx, `${palette.accent}55`);
    }

    // Every reach first, so that none covers a mark.
    for (const pass of ["reaches", "marks"])
      for (const one of snapshot.annotations) {
        const status = statusOf(one, review);
        const own = one.kind === "depth" ? palette[one.direction] : palette.centre;
        const colour = status === "unmet" ? palette.danger : status === "overruled" ? palette.muted : own;
        const at = { x: xOf(range, width, one.frame), y };
        const aside = selection !== null && jointOf(one) !== selection;
        ctx.globalAlpha = aside ? 0.3 : status === "pending" || status === "overruled" ? 0.6 : 1;

        if (pass === "reaches" && one.kind === "swap") {
          traceBar(ctx, range, width, reachOf(one, review), 3, height - 6);
          fill(ctx, `${palette.right}40`);
          stroke(ctx, palette.left, 1);
        } else if (pass === "reaches" && one.kind !== "foot" && status !== "overruled") {
          traceBar(ctx, range, width, reachOf(one, review), y - 2, 4);
          fill(ctx, `${colour}90`);
        } else if (pass === "marks" && one.kind === "depth") {
          drawDirection(ctx, at, one.direction, colour, 6);
        } else if (pass === "marks" && one.kind === "facing") {
          traceLine(ctx, { x: at.x, y: y - 6 }, { x: at.x + 9, y }, { x: at.x, y: y + 6 });
          fill(ctx, colour);
        } else if (pass === "marks" && one.kind === "joint") {
          traceDiamond(ctx, at, 6);
          stroke(ctx, outline, 2);
          fill(ctx, colour);
        }
        if (pass === "marks" && status === "overruled" && one.kind !== "foot") {
          traceLine(ctx, { x: at.x - 9, y }, { x: at.x + 9, y });
          stroke(ctx, palette.centre, 1.5);
        }
      }
  },

  markers: ({ snapshot }) =>
    snapshot.annotations
      .filter(({ kind }) => kind !== "foot")
      .toReversed()
      .map((one) => ({
        frames: [one.frame, one.kind === "swap" ? one.lastFrame : one.frame],
        title: `${describe(one)} · ${nameOf(one.author)}`,
        open: (studio) => studio.goToAnnotation(one),
      })),
};
