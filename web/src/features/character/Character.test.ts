import { Group, Quaternion, Vector3 } from "three";
import { expect, test } from "vitest";
import { jointNamed } from "@/shared/motion/anatomy";
import { type Joint, type Motion, positionOf } from "@/shared/motion/motion";
import { applyPosePatch } from "@/shared/motion/poses";
import { sampleMotion } from "@/shared/motion/sample";
import { matchBones } from "./boneNames";
import { Character } from "./Character";
import { readCharacter } from "./readCharacter";
import { at, Retargeter } from "./Retargeter";
import { type Naming, sampleCharacter } from "./sample";

const frameCount = 10;
const frames = [...Array(frameCount).keys()];

/** A performer who sinks into a squat on the balls of the feet, turned 1 radian, and swings the arms forward. */
function squat(): Motion {
  const skeleton: Joint[] = [];
  const chain = (parent: string, offsets: Record<string, number[]>) =>
    Object.entries(offsets).forEach(([name, offset], index) => {
      const above = index > 0 ? skeleton.length - 1 : skeleton.findIndex((joint) => joint.name === parent);
      skeleton.push({ name, parent: above < 0 ? null : above, offset: new Vector3().fromArray(offset), tip: null });
    });
  const up = [0, 0.12, 0];
  chain("", { Hips: [0, 0, 0], Spine: up, Spine1: up, Spine2: up, Neck: up, Head: up });
  for (const [side, x] of Object.entries({ Left: 1, Right: -1 })) {
    const [out, down] = [(metres: number) => [x * metres, 0, 0], [0, -0.42, 0]];
    const sided = (offsets: Record<string, number[]>) =>
      Object.fromEntries(Object.entries(offsets).map(([name, offset]) => [side + name, offset]));
    chain("Spine2", sided({ Shoulder: out(0.04), Arm: out(0.15), ForeArm: out(0.3), Hand: out(0.25) }));
    chain("Hips", sided({ UpLeg: out(0.09), Leg: down, Foot: down, ToeBase: [0, -0.05, 0.13] }));
  }

  const motion: Motion = {
    ...sampleMotion(frameCount),
    skeleton,
    poses: new Float32Array(frameCount * (3 + 4 * skeleton.length)),
    performer: { lengthsMetres: { ankleHeight: 0.07 }, measured: [] },
  };
  for (const frame of frames) {
    const bend = frame / 10;
    const about = (x: number, y: number, angle: number) => new Quaternion().setFromAxisAngle(new Vector3(x, y), angle);
    const turns: Record<string, Quaternion> = {
      Hips: about(0, 1, 1),
      Arm: about(0, 1, -bend),
      UpLeg: about(1, 0, -bend),
      Leg: about(1, 0, 2 * bend),
      Foot: about(1, 0, -bend / 2),
    };
    const pose = skeleton.flatMap(({ name }) => (turns[name.replace(/Left|Right/, "")] ?? new Quaternion()).toArray());
    applyPosePatch(motion, frame, Float32Array.from([0, 0, 0, ...pose]));
    const hips = new Vector3(2, 0.02, 3).sub(positionOf(motion, frame, jointNamed(motion, "LeftToeBase")));
    applyPosePatch(motion, frame, Float32Array.from([...hips, ...pose]));
  }
  return motion;
}

function perform(model: Group, motion: Motion) {
  const character = new Character(model);
  const retargeter = new Retargeter(character.rest, motion);
  const placeAt = (frame: number, joint: string) => {
    character.applyPose(retargeter.poseAt(frame));
    return at(character.bones, joint).getWorldPosition(new Vector3());
  };
  return { placeAt, scale: retargeter.scale };
}

test.each<[Naming, number, number, number]>([
  ["mixamo", 100, 0, 0],
  ["unreal", 0.01, Math.PI / 2, 0],
  ["vrm", 1, 0, Math.PI],
])("a %s rig in an A-pose, at scale %d and in its own axes, follows the performer", (naming, size, tilt, turn) => {
  const motion = squat();
  const { model } = sampleCharacter(naming);
  model.scale.setScalar(size);
  model.rotation.set(tilt, turn, 0);
  const { placeAt, scale } = perform(model, motion);
  const source = (frame: number, joint: string) => positionOf(motion, frame, jointNamed(motion, joint));

  expect(scale / size).toBeCloseTo(0.685 / 0.84, 2);
  for (const frame of frames) {
    for (const ball of ["LeftToeBase", "RightToeBase"]) {
      const planted = source(0, ball).multiplyScalar(scale);
      expect(placeAt(frame, ball).distanceTo(planted.setY(0.03 * size)) / size).toBeLessThan(1e-4);
    }
    for (const [from, to, mostRadians] of [
      ["LeftArm", "LeftForeArm", 1e-3],
      ["RightForeArm", "RightHand", 1e-3],
      ["LeftUpLeg", "LeftLeg", 0.35],
    ] as const) {
      const own = placeAt(frame, to).sub(placeAt(frame, from));
      expect(own.angleTo(source(frame, to).sub(source(frame, from)))).toBeLessThan(mostRadians);
    }
  }
});

test("a rig without toes, collarbones or an upper chest still stands on the floor", () => {
  const { model, bones } = sampleCharacter("vrm");
  for (const [joint, bone] of bones) if (/Toe|Shoulder|Spine2/.test(joint)) bone.name = "extra";
  expect(perform(model, squat()).placeAt(0, "LeftFoot").y).toBeCloseTo(0.1, 3);
});

test.each([
  ["mixamorig1LeftForeArm", "LeftForeArm"],
  ["Hero:RightUpLeg", "RightUpLeg"],
  ["J_Bip_L_UpperArm", "LeftArm"],
  ["J_Bip_C_UpperChest", "Spine2"],
  ["spine_05", "Spine2"],
  ["ik_foot_l", undefined],
  ["upperarm_twist_01_l", undefined],
])("%s is %s", (name, joint) => expect([...matchBones([{ name }]).keys()][0]).toBe(joint));

test("what is no character is refused with the cause", async () => {
  const { model, bones } = sampleCharacter("mixamo");
  at(bones, "LeftLeg").name = "Bone.007";
  expect(() => new Character(model)).toThrow("no bone for the left shin");
  expect(() => new Character(new Group())).toThrow("no skeleton");
  await expect(readCharacter(new Blob(["a shopping list"]))).rejects.toThrow("neither a GLB nor an FBX");
  await expect(readCharacter(new Blob(["glTF"]))).rejects.toThrow("damaged");
});
