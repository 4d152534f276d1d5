import { fill, outline, stroke } from "@/shared/canvas/canvasDraw";
import { colourOf } from "@/shared/people/avatarStyle";
import { type Lane, xOf } from "./lane";

export const commentsLane: Lane = {
  name: "Comments",
  hint: "Comments, in their authors' colours",
  fields: ["range", "snapshot"],

  draw(ctx, { width, height }, { range, snapshot }) {
    for (const { frame, author } of snapshot.comments) {
      ctx.beginPath();
      ctx.roundRect(xOf(range, width, frame) - 6, height / 2 - 5, 12, 10, [5, 5, 5, 0]);
      stroke(ctx, outline, 2);
      fill(ctx, colourOf(author));
    }
  },

  markers: ({ snapshot }) =>
    snapshot.comments.map(({ frame, author, text }) => ({
      frames: [frame, frame],
      title: `${author.name}: ${text}`,
      open(studio) {
        studio.seek(frame);
        studio.openTab("activity");
      },
    })),
};
