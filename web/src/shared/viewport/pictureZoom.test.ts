import { expect, test } from "vitest";
import { moved, placement, wholePicture } from "./pictureZoom";

const picture = { width: 720, height: 1280 };
const pane = { width: 600, height: 640 };

test("a portrait picture is fitted in the middle of its pane", () => {
  expect(placement(wholePicture, picture, pane)).toEqual({ scale: 0.5, left: 120, top: 0, width: 360, height: 640 });
});

test("zooming keeps the pixel under the pointer where it is", () => {
  const { left, top, scale } = placement(moved(wholePicture, picture, pane, 4, { x: 320, y: 100 }), picture, pane);
  expect(left + 400 * scale).toBeCloseTo(320);
  expect(top + 200 * scale).toBeCloseTo(100);
});

test("a picture cannot be dragged out of its pane, and comes back at once", () => {
  const origin = { x: 0, y: 0 };
  const atCorner = moved({ ...wholePicture, factor: 4 }, picture, pane, 1, origin, { x: 9000, y: 9000 });
  expect(placement(atCorner, picture, pane).left).toBeCloseTo(0);
  expect(placement(moved(atCorner, picture, pane, 1, origin, { x: -10, y: 0 }), picture, pane).left).toBeCloseTo(-10);
});
