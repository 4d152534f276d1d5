import { fill, stroke, traceDiamond } from "@/shared/canvas/canvasDraw";
import { palette } from "@/shared/canvas/palette";
import { colourOf } from "@/shared/people/avatarStyle";
import { capitalised, formatPercent } from "@/shared/ui/format";
import { keyframeStatusOf } from "../../state/keyframes";
import { shownLookAlikes } from "../../state/lookAlikes";
import { joinedBars, type Lane, traceBar, xOf } from "./lane";

const rows = { upper: 0, lower: 1 };

export const keyframesLane: Lane = {
  name: "Keyframes",
  rowNames: ["upper", "lower"],
  hint: "Suggested keyframes of the upper and lower body: hollow if open, ringed if claimed, solid if reviewed.",
  fields: ["range", "keyframes", "snapshot", "lookAlikeMatches", "frame", "tab", "lookAlikes", "view"],

  draw(ctx, { width, height }, state) {
    const { range, keyframes, snapshot, lookAlikeMatches } = state;
    for (const frames of joinedBars(range, width, shownLookAlikes(state) ?? [])) {
      traceBar(ctx, range, width, frames, (rows[lookAlikeMatches?.half ?? "upper"] * height) / 2 + 1, height / 2 - 2);
      fill(ctx, `${palette.accent}45`);
    }
    for (const keyframe of keyframes ?? []) {
      const status = keyframeStatusOf(snapshot.marks, keyframe);
      const at = { x: xOf(range, width, keyframe.frame), y: ((rows[keyframe.half] + 0.5) * height) / 2 };
      traceDiamond(ctx, at, height / 4 - 1.5);
      fill(ctx, status?.state === "reviewed" ? palette.accent : palette.sunken);
      if (status?.state !== "reviewed") stroke(ctx, status ? colourOf(status.by) : palette.muted, status ? 2.5 : 1.25);
    }
  },

  markers: ({ keyframes }) =>
    (keyframes ?? []).map((keyframe) => ({
      frames: [keyframe.frame, keyframe.frame],
      row: rows[keyframe.half],
      title: `${capitalised(keyframe.half)} body: stands for ${formatPercent(keyframe.share)} of the take`,
      open(studio) {
        studio.goToKeyframe(keyframe);
        studio.openTab("keyframes");
      },
    })),
};
