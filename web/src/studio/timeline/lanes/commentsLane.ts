import { colourOf } from "../../../people/looks";
import { fill, outline, stroke } from "../../pens";
import { type Lane, xOf } from "./lane";

export const commentsLane: Lane = {
  name: "Comments",
  hint: "Comments, in their authors' colours",
  fields: ["range", "board"],

  draw(pen, { width, height }, { range, board }) {
    for (const { frame, author } of board.comments) {
      pen.beginPath();
      pen.roundRect(xOf(range, width, frame) - 6, height / 2 - 5, 12, 10, [5, 5, 5, 0]);
      stroke(pen, outline, 2);
      fill(pen, colourOf(author));
    }
  },

  markers: ({ board }) =>
    board.comments.map(({ frame, author, text }) => ({
      frames: [frame, frame],
      title: `${author.name}: ${text}`,
      open(studio) {
        studio.seek(frame);
        studio.openTab("activity");
      },
    })),
};
