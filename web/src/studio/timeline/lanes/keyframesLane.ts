import { colourOf } from "../../../people/looks";
import { capitalised, formatPercent } from "../../../ui/format";
import { shownAlike } from "../../editing/lookAlikes";
import { palette } from "../../palette";
import { fill, stroke, traceDiamond } from "../../pens";
import { markOn, visitKeyframe } from "../../review/keyframes";
import { joinedBars, type Lane, traceBar, xOf } from "./lane";

const rows = { upper: 0, lower: 1 };

export const keyframesLane: Lane = {
  name: "Keyframes",
  rowNames: ["upper", "lower"],
  hint: "Suggested keyframes of the upper and lower body: hollow if open, ringed if claimed, solid if reviewed.",
  fields: ["range", "keyframes", "board", "alike", "frame", "tab", "lookAlikes", "view"],

  draw(pen, { width, height }, state) {
    const { range, keyframes, board, alike } = state;
    for (const frames of joinedBars(range, width, shownAlike(state) ?? [])) {
      traceBar(pen, range, width, frames, (rows[alike?.half ?? "upper"] * height) / 2 + 1, height / 2 - 2);
      fill(pen, `${palette.accent}45`);
    }
    for (const keyframe of keyframes ?? []) {
      const mark = markOn(board.marks, keyframe);
      const at = { x: xOf(range, width, keyframe.frame), y: ((rows[keyframe.half] + 0.5) * height) / 2 };
      traceDiamond(pen, at, height / 4 - 1.5);
      fill(pen, mark?.state === "reviewed" ? palette.accent : palette.sunken);
      if (mark?.state !== "reviewed") stroke(pen, mark ? colourOf(mark.by) : palette.muted, mark ? 2.5 : 1.25);
    }
  },

  markers: ({ keyframes }) =>
    (keyframes ?? []).map((keyframe) => ({
      frames: [keyframe.frame, keyframe.frame],
      row: rows[keyframe.half],
      title: `${capitalised(keyframe.half)} body: stands for ${formatPercent(keyframe.share)} of the take`,
      open(studio) {
        visitKeyframe(studio, keyframe);
        studio.openTab("keyframes");
      },
    })),
};
