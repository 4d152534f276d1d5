import { expect, test } from "vitest";
import { urlOf } from "./urlOf";

test("a value cannot break out of its place in the path", () => {
  expect(urlOf("/takes/{id}/views/{view}/video.mp4", { path: { id: "../a?b", view: 0 } })).toBe(
    "/api/v1/takes/..%2Fa%3Fb/views/0/video.mp4",
  );
});

test("a query repeats a list's name, keeps a zero and leaves out what is undefined", () => {
  expect(
    urlOf("/takes/{id}/angles.json", { path: { id: "a" }, query: { label: ["Knee flexion", "Hip"], end: undefined } }),
  ).toBe("/api/v1/takes/a/angles.json?label=Knee+flexion&label=Hip");
  expect(urlOf("/takes", { query: { offset: 0 } })).toBe("/api/v1/takes?offset=0");
});
