import { fill, stroke, traceLine } from "@/shared/canvas/canvasDraw";
import { palette } from "@/shared/canvas/palette";
import { boneWords } from "@/shared/motion/anatomy";
import { openQuestions } from "../../state/questions";
import { type Lane, traceBar, xOf } from "./lane";

/** Doubt of this much fills the lane. */
const fullMetres = 0.06;

const flaggedQuestions = 10;

export const doubtLane: Lane = {
  name: "Doubt",
  hint: "How far a joint may be from where it is shown. The flags are the most telling questions.",
  fields: ["range", "review", "snapshot", "question", "skipped"],

  draw(ctx, { width, height }, state) {
    const { range, review, question } = state;
    if (!review) return;
    ctx.beginPath();
    ctx.moveTo(0, height);
    for (let x = 0; x <= width; x++) {
      // The worst of the frames in this column, or a long take would hide its peaks.
      const first = Math.floor(range.start + (x / width) * range.span);
      let worst = 0;
      for (let frame = first; frame < first + range.span / width; frame++)
        worst = Math.max(worst, review.doubt[frame] ?? 0);
      ctx.lineTo(x, height - Math.sqrt(Math.min(worst / fullMetres, 1)) * (height - 3));
    }
    ctx.lineTo(width, height);
    const heat = ctx.createLinearGradient(0, 0, 0, height);
    heat.addColorStop(0, palette.warning);
    heat.addColorStop(1, `${palette.warning}30`);
    ctx.fillStyle = heat;
    ctx.fill();

    for (const { frame } of openQuestions(state).slice(0, flaggedQuestions)) {
      const x = xOf(range, width, frame);
      traceLine(ctx, { x: x - 4, y: 0 }, { x: x + 4, y: 0 }, { x, y: 6 });
      fill(ctx, palette.centre);
    }
    if (!question) return;
    traceBar(ctx, range, width, [question.firstFrame, question.lastFrame], 1, height - 2);
    stroke(ctx, palette.accent, 1.5);
  },

  markers: (state) =>
    (state.canEdit ? openQuestions(state) : []).slice(0, flaggedQuestions).map((question) => ({
      frames: [question.frame, question.frame],
      row: 0,
      title: `Question: the ${boneWords(question.bone)}`,
      open: (_, editor) => editor.reviewer.start(question),
    })),
};
