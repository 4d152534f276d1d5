import { capitalised, formatFrames } from "../../../ui/format";
import { palette } from "../../palette";
import { fill, stroke } from "../../pens";
import { joinedBars, type Lane, traceBar } from "./lane";

const feet = ["left", "right"] as const;

export const feetLane: Lane = {
  name: "Feet",
  rowNames: ["left", "right"],
  hint: "Where each foot is held still. An outline is someone's mark: solid for planted, dashed for free.",
  fields: ["range", "review", "board"],

  draw(pen, { width, height }, { range, review, board }) {
    feet.forEach((foot, row) => {
      const [top, thickness] = [2.5 + row * (height / 2 - 1), height / 2 - 4];
      for (const frames of joinedBars(range, width, review?.planted[foot] ?? [])) {
        traceBar(pen, range, width, frames, top, thickness);
        fill(pen, `${palette[foot]}90`);
      }
      for (const one of board.annotations) {
        if (one.kind !== "foot" || one.foot !== foot || one.overruledBy) continue;
        traceBar(pen, range, width, [one.frame, one.lastFrame], top, thickness);
        fill(pen, one.state === "planted" ? palette[foot] : palette.sunken);
        stroke(pen, palette.centre, 1, one.state === "free" ? [3, 2] : []);
      }
    });
  },

  markers: ({ review, canEdit }) =>
    (canEdit ? feet : []).flatMap((foot, row) =>
      (review?.planted[foot] ?? []).map((frames) => ({
        frames,
        row,
        title: `${capitalised(foot)} foot planted, ${formatFrames(frames)}. Click to choose these frames.`,
        open: (studio) => studio.choose(...frames),
      })),
    ),
};
