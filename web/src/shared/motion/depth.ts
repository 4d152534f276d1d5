import type { Direction } from "@/shared/api/annotations";
import { type Bone, bonesAt } from "./bones";
import { Camera } from "./camera";
import type { Motion } from "./motion";

/** Below this sine of its angle out of the picture's plane, a bone's two solutions barely differ. */
const flatSine = 0.15;

/** The two poses of a limb that give the same picture. */
export interface DepthChoice {
  /** What the motion has. */
  now: Direction;
  flat: boolean;
  /** The bone first, then those that it carries. */
  limbs: Record<Direction, [Bone, ...Bone[]]>;
  /** The bones that stay. */
  rest: Bone[];
}

/**
 * The ray through a bone's far end meets the sphere of the bone's length twice. The second meeting is the first, mirrored
 * in the plane across that ray through the bone's start. What the bone carries slides along with its end.
 */
export function depthChoice(motion: Motion, frame: number, name: string, view = motion.views[0]): DepthChoice | null {
  const bones = bonesAt(motion, frame);
  const bone = bones.find((bone) => bone.name === name);
  if (!bone) return null;

  const eye = new Camera(view, frame).position;
  const ray = bone.end.clone().sub(eye).normalize();
  const depth = bone.end.clone().sub(bone.start).dot(ray);
  const slide = ray.multiplyScalar(-2 * depth);
  const carriers = new Set([bone.endName]);
  const carried = bones.filter((other) => carriers.has(other.name) && carriers.add(other.endName));

  const solved: [Bone, ...Bone[]] = [bone, ...carried];
  const mirrored: [Bone, ...Bone[]] = [
    { ...bone, end: bone.end.clone().add(slide) },
    ...carried.map((other) => ({ ...other, start: other.start.clone().add(slide), end: other.end.clone().add(slide) })),
  ];
  // By distance, as an annotation means it. For a flat bone this can differ from the sign of its depth along the ray.
  const now = bone.end.distanceTo(eye) < bone.start.distanceTo(eye) ? "toward" : "away";
  return {
    now,
    flat: Math.abs(depth) < flatSine * bone.start.distanceTo(bone.end),
    limbs: now === "toward" ? { toward: solved, away: mirrored } : { toward: mirrored, away: solved },
    rest: bones.filter((other) => !solved.includes(other)),
  };
}
