import { expect, expectTypeOf, test } from "vitest";
import { sampleMotion } from "@/shared/motion/sample";
import type { StudioState, Toggle } from "../state/state";
import { createStudio } from "./createStudio";

test("a link to a frame beyond the take opens its last frame", () => {
  expect(createStudio(sampleMotion(), { frame: 1e9 }).getState().frame).toBe(99);
});

test("steps add up ahead of the video, stop playback and end at the take's edges", () => {
  const studio = createStudio(sampleMotion(), { playing: true });
  studio.step(1);
  studio.step(10);
  expect(studio.getState()).toMatchObject({ frame: 11, shownFrame: 0, playing: false });
  studio.step(-50);
  expect(studio.getState().frame).toBe(0);
});

test("playing from the last frame starts over", () => {
  const studio = createStudio(sampleMotion(), { frame: 99 });
  studio.togglePlay();
  expect(studio.getState()).toMatchObject({ frame: 0, playing: true });
});

test("a zoomed timeline turns its page when playback leaves it", () => {
  const studio = createStudio(sampleMotion(), { range: { start: 0, span: 20 } });
  studio.advance(19);
  expect(studio.getState().range.start).toBe(0);
  studio.advance(20);
  expect(studio.getState().range).toEqual({ start: 18.5, span: 20 });
});

test("a new result keeps the playhead and the zoom, as far as it reaches", () => {
  const studio = createStudio(sampleMotion(), { frame: 50, range: { start: 40, span: 20 } });
  studio.showMotion(sampleMotion());
  expect(studio.getState()).toMatchObject({ frame: 50, range: { start: 40, span: 20 } });
  studio.showMotion(sampleMotion(30));
  expect(studio.getState()).toMatchObject({ frame: 29, shownFrame: 29, range: { start: 0, span: 30 } });
});

test("a watcher hears only of its own fields", () => {
  const studio = createStudio(sampleMotion());
  const heard: number[] = [];
  studio.watch(["speed"], ({ speed }) => heard.push(speed));
  studio.step(1);
  studio.changeSpeed(1);
  studio.changeSpeed(1);
  expect(heard).toEqual([2]);
});

test("nothing but an action can change the state", () => {
  const studio = createStudio(sampleMotion());
  expect(studio).not.toHaveProperty("setState");
  expectTypeOf(studio.getState()).toEqualTypeOf<Readonly<StudioState>>();
  expectTypeOf<Extract<Toggle, "canEdit" | "playing" | "reviewing" | "shownFrame">>().toBeNever();
});

test("the timeline zooms about the playhead, and pans no further than the take's end", () => {
  const studio = createStudio(sampleMotion(), { frame: 79 });
  studio.zoomTimeline(2);
  expect(studio.getState().range).toEqual({ start: 39.75, span: 50 });
  studio.panTimeline(1);
  expect(studio.getState().range).toEqual({ start: 50, span: 50 });
});

test("a dragged joint starts where the picture shows it, stays near the picture, and is let go by a seek", () => {
  const studio = createStudio(sampleMotion());
  studio.startDrag("Hips");
  studio.moveDrag(10, -1e6);
  expect(studio.getState().draggedJoint).toEqual({ joint: "Hips", frame: 0, x: 610, y: -800 });
  studio.seek(1);
  expect(studio.getState().draggedJoint).toBeNull();
});

test("someone who may only look can neither drag a joint nor select a span", () => {
  const studio = createStudio(sampleMotion(), { canEdit: false });
  studio.startDrag("Hips");
  studio.selectSpan(3, 5);
  expect(studio.getState()).toMatchObject({ draggedJoint: null, span: null });
});

test("going to an annotation selects its frames in place of the bone", () => {
  const studio = createStudio(sampleMotion(), { selection: "Hips", playing: true });
  studio.goToAnnotation({ kind: "swap", view: 0, frame: 20, lastFrame: 30, part: "legs" });
  expect(studio.getState()).toMatchObject({ frame: 20, span: [20, 30], selection: null, playing: false });
});
