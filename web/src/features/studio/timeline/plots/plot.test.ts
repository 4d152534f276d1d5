import { expect, test } from "vitest";
import { columnsOf, plotsOf } from "./plot";

test("both sides share one scale, which leaves out frames where nobody was seen", () => {
  const [knee, ...others] = plotsOf({
    observed: [true, false, true],
    angles: [
      { name: "LeftKneeFlexion", label: "Knee flexion", side: "left", degrees: [12, 170, 41] },
      { name: "RightKneeFlexion", label: "Knee flexion", side: "right", degrees: [-3, 170, 20] },
    ],
  });
  expect(others).toEqual([]);
  expect(knee).toMatchObject({ least: -10, most: 50, curves: [{ side: "left" }, { side: "right" }] });
  expect(knee?.curves[0]?.degrees[1]).toBeNaN();
});

test("a long take is drawn with about a column a pixel, and keeps a peak of one frame", () => {
  const degrees = new Float32Array(200_000);
  degrees[123_456] = 90;
  const columns = columnsOf(degrees, { start: 0, span: degrees.length }, 1000);
  expect(columns).toHaveLength(1000);
  expect(columns.filter(({ high }) => high === 90).map(({ frame }) => frame)).toEqual([123_499.5]);
});

test("a zoomed plot has each frame in view, and one beyond either edge", () => {
  const columns = columnsOf(new Float32Array(100), { start: 20, span: 3 }, 1000);
  expect(columns.map(({ frame }) => frame)).toEqual([19, 20, 21, 22, 23]);
});
