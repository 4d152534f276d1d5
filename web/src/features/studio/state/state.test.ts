import { expect, test } from "vitest";
import { sampleMotion } from "@/shared/motion/sample";
import { createStudio } from "./state";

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
