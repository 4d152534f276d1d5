import { expect, test } from "vitest";
import type { Question } from "../../api/review";
import { emptyBoard } from "../../board/changes";
import { ben, click, stored } from "../../board/sample";
import { unedited } from "../editing/state";
import { openQuestions } from "./questions";

const asked = (frame: number): Question => ({
  bone: "LeftForeArm",
  frame,
  firstFrame: frame - 2,
  lastFrame: frame + 2,
  direction: "away",
  doubt: 0.3,
  stake: 1,
});

test("answered and skipped questions drop out, and one that someone else is on goes last", () => {
  const open = openQuestions({
    ...unedited,
    review: {
      revision: 0,
      solvedRevision: 0,
      questions: [10, 20, 30, 40].map(asked),
      doubt: [],
      planted: { left: [], right: [] },
      reaches: {},
      trails: {},
      unmet: [],
    },
    board: { ...emptyBoard, annotations: [stored(1, click(21))] },
    skipped: [asked(31)],
    others: [{ connectionId: "1", person: ben, frame: 10, selection: "LeftForeArm" }],
  });
  expect(open.map(({ frame }) => frame)).toEqual([40, 10]);
});
