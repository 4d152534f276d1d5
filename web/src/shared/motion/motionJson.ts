import { Vector3 } from "three";
import type { MotionJson } from "@/shared/api/results";
import type { Motion, View } from "./motion";

export function motionFromJson(json: MotionJson): Motion {
  if (json.version !== 1)
    throw new Error(`This page cannot read version ${json.version} of the motion format. Reload it.`);
  const [view, ...otherViews] = json.views.map((view) => viewFromJson(view, json.times));
  if (!view) throw new Error("The motion has no view.");

  const names = json.skeleton.map(({ name }) => name);
  return {
    revision: json.revision,
    times: Float64Array.from(json.times),
    skeleton: json.skeleton.map(({ name, parent, offset, tip }) => ({
      name,
      parent: parent === null ? null : names.indexOf(parent),
      offset: new Vector3().fromArray(offset),
      tip: tip ? new Vector3().fromArray(tip) : null,
    })),
    poses: interleave([json.joints.Hips ?? [], ...names.map((name) => json.rotations[name] ?? [])]),
    observed: Uint8Array.from(json.observed, Number),
    views: [view, ...otherViews],
    heightMetres: json.heightMetres,
    heightSource: json.heightSource,
    performer: json.performer,
    warnings: json.warnings,
  };
}

function viewFromJson(json: MotionJson["views"][number], times: number[]): View {
  const { width, height, focalPixels, focalSource, cameraFromWorld, keypoints } = json;
  const { index, offsetSeconds, videoTimes = times, principalPoint, aspect = 1, distortion = [] } = json;
  return {
    index,
    offsetSeconds,
    videoTimes: Float64Array.from(videoTimes),
    report: json.report,
    intrinsics: principalPoint && { principalPoint, aspect, distortion },
    width,
    height,
    focalSource,
    cameras: interleave([
      focalPixels.map((pixels) => [pixels]),
      cameraFromWorld.map(({ rotation, translation }) => [...rotation, ...translation]),
    ]),
    keypointNames: Object.keys(keypoints),
    keypoints: interleave(Object.values(keypoints).map((list) => list.map((point) => point ?? [0, 0, 0]))),
  };
}

/** Turns lists of one entry a frame into one frame-major array. */
const interleave = (lists: number[][][]) =>
  Float32Array.from(lists[0]?.flatMap((_, frame) => lists.flatMap((list) => list[frame] ?? [])) ?? []);
