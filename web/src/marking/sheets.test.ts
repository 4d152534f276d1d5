import { expect, test } from "vitest";
import type { Board, StoredAnnotation } from "../api/board";
import type { Marking } from "../api/marking";
import { emptyBoard } from "../board/changes";
import { joints, nextSheet, placeOf, type Sheet, sheetsOf } from "./sheets";

const marking = {
  view: 0,
  frames: [5, 9, 2].map((frame) => ({ frame, guess: { LeftHand: [1, 2] } })),
} as unknown as Marking;

const mark = (frame: number, joint: string, x: number, view = 0) =>
  ({ kind: "joint", view, frame, joint, x, y: 0 }) as StoredAnnotation;

test("a joint lies at its latest mark in that view, or else at the guess", () => {
  const annotations = [mark(5, "LeftHand", 10), mark(5, "LeftHand", 20), mark(9, "LeftHand", 30, 1)];
  const [first, second] = sheetsOf([marking], { ...emptyBoard, annotations }) as [Sheet, Sheet];
  expect([placeOf(first, "LeftHand").x, first.markedCount, placeOf(second, "LeftHand").x]).toEqual([20, 1, 1]);
});

test("each person is led past finished frames and those that another has claimed", () => {
  const board: Board = {
    ...emptyBoard,
    annotations: joints.map((joint) => mark(5, joint, 0)),
    marks: [{ half: "upper", frame: 9, state: "claimed", by: { id: "ann", name: "Ann" }, at: "" }],
  };
  const sheets = sheetsOf([marking], board);
  expect([nextSheet(sheets, "ann")?.frame, nextSheet(sheets, "bo")?.frame]).toEqual([9, 2]);
  expect(nextSheet(sheets, "bo", sheets[2])?.frame).toBe(9);
});
