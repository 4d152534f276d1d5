import { expect, test } from "vitest";
import type { Question } from "@/shared/api/review";
import { emptySnapshot } from "@/features/annotations/changes";
import { ben, click, stored } from "@/features/annotations/sample";
import { unedited } from "./editingState";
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
    snapshot: { ...emptySnapshot, annotations: [stored(1, click(21))] },
    skipped: [asked(31)],
    others: [{ connectionId: "1", person: ben, frame: 10, selection: "LeftForeArm" }],
  });
  expect(open.map(({ frame }) => frame)).toEqual([40, 10]);
});
