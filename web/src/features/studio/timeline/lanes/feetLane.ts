import { fill, stroke } from "@/shared/canvas/canvasDraw";
import { palette } from "@/shared/canvas/palette";
import { capitalised, formatFrames } from "@/shared/ui/format";
import { joinedBars, type Lane, traceBar } from "./lane";

const feet = ["left", "right"] as const;

export const feetLane: Lane = {
  name: "Feet",
  rowNames: ["left", "right"],
  hint: "Where each foot is held still. An outline is someone's mark: solid for planted, dashed for free.",
  fields: ["range", "review", "snapshot"],

  draw(ctx, { width, height }, { range, review, snapshot }) {
    feet.forEach((foot, row) => {
      const [top, thickness] = [2.5 + row * (height / 2 - 1), height / 2 - 4];
      for (const frames of joinedBars(range, width, review?.planted[foot] ?? [])) {
        traceBar(ctx, range, width, frames, top, thickness);
        fill(ctx, `${palette[foot]}90`);
      }
      for (const one of snapshot.annotations) {
        if (one.kind !== "foot" || one.foot !== foot || one.overruledBy) continue;
        traceBar(ctx, range, width, [one.frame, one.lastFrame], top, thickness);
        fill(ctx, one.state === "planted" ? palette[foot] : palette.sunken);
        stroke(ctx, palette.centre, 1, one.state === "free" ? [3, 2] : []);
      }
    });
  },

  markers: ({ review, canEdit }) =>
    (canEdit ? feet : []).flatMap((foot, row) =>
      (review?.planted[foot] ?? []).map((frames) => ({
        frames,
        row,
        title: `${capitalised(foot)} foot planted, ${formatFrames(frames)}. Click to choose these frames.`,
        open: (studio) => studio.selectSpan(...frames),
      })),
    ),
};
