import type { AnglesJson } from "@/shared/api/results";
import type { Side } from "@/shared/motion/motion";
import type { VisibleRange } from "../../state/visibleRange";

interface Curve {
  side: Side;
  /** A frame; NaN where nobody was seen. */
  degrees: Float32Array;
}

/** One angle, of both sides if it has two. Its scale spans the whole take, so that it holds still in a zoom. */
export interface Plot {
  label: string;
  curves: Curve[];
  least: number;
  most: number;
}

const scaleStepDegrees = 10;

export const labelsOf = ({ angles }: Pick<AnglesJson, "angles">) => [...new Set(angles.map(({ label }) => label))];

export function plotsOf({ observed, angles }: Pick<AnglesJson, "observed" | "angles">): Plot[] {
  return labelsOf({ angles }).map((label) => {
    const curves = angles
      .filter((angle) => angle.label === label)
      .map(({ side, degrees }): Curve => ({
        side: side ?? "centre",
        degrees: new Float32Array(degrees).map((value, frame) => (observed[frame] ? value : NaN)),
      }));
    const extremes = curves.map(({ degrees }) => extremesOf(degrees));
    const least = Math.floor(Math.min(0, ...extremes.map(({ low }) => low)) / scaleStepDegrees) * scaleStepDegrees;
    const most = Math.ceil(Math.max(0, ...extremes.map(({ high }) => high)) / scaleStepDegrees) * scaleStepDegrees;
    return { label, curves, least, most: Math.max(most, least + scaleStepDegrees) };
  });
}

/**
 * What to draw of a curve: a column for each frame in view, or for each pixel if those are fewer, so that a long
 * take costs no more points than a short one and keeps its peaks. In a gap, `low` is above `high`.
 */
export function columnsOf(degrees: Float32Array, { start, span }: VisibleRange, pixels: number) {
  const step = Math.max(1, Math.floor(span / pixels));
  const end = Math.min(degrees.length, start + span + step);
  const columns = [];
  // From a multiple of the step, or the curve would shimmer as it pans.
  for (let first = Math.max(0, Math.floor(start / step) - 1) * step; first < end; first += step)
    columns.push({
      frame: first + (step - 1) / 2,
      ...extremesOf(degrees, first, Math.min(first + step, degrees.length)),
    });
  return columns;
}

function extremesOf(degrees: Float32Array, first = 0, end = degrees.length) {
  let [low, high] = [Infinity, -Infinity];
  for (let frame = first; frame < end; frame++) {
    const value = degrees[frame] as number;
    if (value < low) low = value;
    if (value > high) high = value;
  }
  return { low, high };
}
