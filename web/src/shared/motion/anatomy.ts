import type { BodyHalf } from "@/shared/api/annotations";
import type { Motion } from "./motion";

/** By a joint's name without its side: everyday words for the bone that it starts, and for the joint itself. */
const words: Record<string, [bone: string, joint: string]> = {
  Hips: ["pelvis", "hips"],
  Spine: ["lower back", "waist"],
  Spine1: ["middle back", "middle of the back"],
  Spine2: ["chest", "chest"],
  Neck: ["neck", "base of the neck"],
  Head: ["head", "head"],
  Shoulder: ["collarbone", "collarbone"],
  Arm: ["upper arm", "shoulder"],
  ForeArm: ["forearm", "elbow"],
  Hand: ["hand", "wrist"],
  UpLeg: ["thigh", "hip"],
  Leg: ["shin", "knee"],
  Foot: ["foot", "ankle"],
  ToeBase: ["toes", "ball of the foot"],
};

/** "left forearm" for LeftForeArm. */
export const boneWords = (name: string) => inWords(name, 0);

/** "left elbow" for LeftForeArm. */
export const jointWords = (name: string) => inWords(name, 1);

export const halfOf = (name: string): BodyHalf => (/Hips|Leg|Foot|Toe/.test(name) ? "lower" : "upper");

export const jointNamed = (motion: Motion, name: string) => motion.skeleton.findIndex((joint) => joint.name === name);

/** The joint at a bone's far end; undefined where the bone ends in a tip. */
export function endOfBone(motion: Motion, name: string) {
  const start = jointNamed(motion, name);
  return motion.skeleton.find(({ parent }) => parent === start)?.name;
}

function inWords(name: string, which: 0 | 1) {
  const [, side = "", base = ""] = /^(Left|Right)?(.*)$/.exec(name) ?? [];
  return `${side.toLowerCase()} ${words[base]?.[which] ?? base}`.trim();
}
