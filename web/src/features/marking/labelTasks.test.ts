import { expect, test } from "vitest";
import type { AnnotationSnapshot, StoredAnnotation } from "@/shared/api/annotations";
import type { Marking } from "@/shared/api/marking";
import { emptySnapshot } from "@/features/annotations/changes";
import { joints, type LabelTask, labelTasksOf, nextTask, placeOf } from "./labelTasks";

const marking = {
  view: 0,
  frames: [5, 9, 2].map((frame) => ({ frame, guess: { LeftHand: [1, 2] } })),
} as unknown as Marking;

const mark = (frame: number, joint: string, x: number, view = 0) =>
  ({ kind: "joint", view, frame, joint, x, y: 0 }) as StoredAnnotation;

test("a joint lies at its latest mark in that view, or else at the guess", () => {
  const annotations = [mark(5, "LeftHand", 10), mark(5, "LeftHand", 20), mark(9, "LeftHand", 30, 1)];
  const [first, second] = labelTasksOf([marking], { ...emptySnapshot, annotations }) as [LabelTask, LabelTask];
  expect([placeOf(first, "LeftHand").x, first.markedCount, placeOf(second, "LeftHand").x]).toEqual([20, 1, 1]);
});

test("each person is led past finished frames and those that another has claimed", () => {
  const snapshot: AnnotationSnapshot = {
    ...emptySnapshot,
    annotations: joints.map((joint) => mark(5, joint, 0)),
    marks: [{ half: "upper", frame: 9, state: "claimed", by: { id: "ann", name: "Ann" }, at: "" }],
  };
  const tasks = labelTasksOf([marking], snapshot);
  expect([nextTask(tasks, "ann")?.frame, nextTask(tasks, "bo")?.frame]).toEqual([9, 2]);
  expect(nextTask(tasks, "bo", tasks[2])?.frame).toBe(9);
});
