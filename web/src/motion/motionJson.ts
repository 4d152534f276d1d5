import { Vector3 } from "three";
import type { Motion, Optics, Provenance, View } from "./motion";

/** The parts of motion.json that the studio reads. */
export interface MotionJson {
  version: number;
  revision?: number;
  times: number[];
  skeleton: { name: string; parent: string | null; offset: number[]; tip?: number[] | null }[];
  joints: Record<string, number[][]>;
  rotations: Record<string, number[][]>;
  observed: boolean[];
  views: ViewJson[];
  heightMetres: number;
  heightSource: Provenance;
  performer?: Motion["performer"];
  warnings: string[];
}

interface ViewJson extends Partial<Optics> {
  index?: number;
  offsetSeconds?: number;
  videoTimes?: number[];
  report?: string;
  width: number;
  height: number;
  focalPixels: number[];
  focalSource: Provenance;
  cameraFromWorld: { rotation: number[]; translation: number[] }[];
  keypoints: Record<string, (number[] | null)[]>;
}

export function motionFromJson(json: MotionJson): Motion {
  if (json.version !== 1)
    throw new Error(`This page cannot read version ${json.version} of the motion format. Reload it.`);
  const [view, ...otherViews] = json.views.map((view) => viewFromJson(view, json.times));
  if (!view) throw new Error("The motion has no view.");

  const names = json.skeleton.map(({ name }) => name);
  return {
    revision: json.revision ?? 0,
    times: Float64Array.from(json.times),
    skeleton: json.skeleton.map(({ name, parent, offset, tip }) => ({
      name,
      parent: parent === null ? null : names.indexOf(parent),
      offset: new Vector3().fromArray(offset),
      tip: tip ? new Vector3().fromArray(tip) : null,
    })),
    positions: interleave(
      names.map((name) => json.joints[name] ?? []),
      json.times.length,
      3,
    ),
    rotations: interleave(
      names.map((name) => json.rotations[name] ?? []),
      json.times.length,
      4,
    ),
    observed: Uint8Array.from(json.observed, Number),
    views: [view, ...otherViews],
    heightMetres: json.heightMetres,
    heightSource: json.heightSource,
    performer: json.performer,
    warnings: json.warnings,
  };
}

function viewFromJson(json: ViewJson, times: number[]): View {
  const { width, height, focalPixels, focalSource, cameraFromWorld, keypoints } = json;
  const { index = 0, offsetSeconds = 0, videoTimes = times, principalPoint, aspect = 1, distortion = [] } = json;
  return {
    index,
    offsetSeconds,
    videoTimes: Float64Array.from(videoTimes),
    report: json.report,
    optics: principalPoint && { principalPoint, aspect, distortion },
    width,
    height,
    focalPixels: Float32Array.from(focalPixels),
    focalSource,
    cameraRotations: Float32Array.from(cameraFromWorld.flatMap(({ rotation }) => rotation)),
    cameraTranslations: Float32Array.from(cameraFromWorld.flatMap(({ translation }) => translation)),
    keypointNames: Object.keys(keypoints),
    keypoints: interleave(Object.values(keypoints), cameraFromWorld.length, 3),
  };
}

/** Turns one list a joint into one frame-major array. Null entries stay zero. */
function interleave(lists: (number[] | null)[][], frameCount: number, size: number) {
  const flat = new Float32Array(frameCount * lists.length * size);
  lists.forEach((list, index) =>
    list.forEach((values, frame) => values && flat.set(values, (frame * lists.length + index) * size)),
  );
  return flat;
}
