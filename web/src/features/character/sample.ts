import {
  Bone,
  BoxGeometry,
  Euler,
  Float32BufferAttribute,
  Group,
  MeshStandardMaterial,
  Quaternion,
  Skeleton,
  SkinnedMesh,
  Uint16BufferAttribute,
  Vector3,
} from "three";
import { mergeGeometries } from "three/addons/utils/BufferGeometryUtils.js";

type Row = [mixamo: string, unreal: string, vrm: string, parent: string, place: [number, number, number]];

/** An A-pose with short thighs, long shins, wide hips, big splayed feet and a long trunk. `*` is the side. */
const rows: Row[] = [
  ["Hips", "pelvis", "hips", "", [0, 0.84, -0.02]],
  ["Spine", "spine_01", "spine", "Hips", [0, 0.98, 0]],
  ["Spine1", "spine_02", "chest", "Spine", [0, 1.14, 0]],
  ["Spine2", "spine_03", "upperChest", "Spine1", [0, 1.3, 0]],
  ["Neck", "neck_01", "neck", "Spine2", [0, 1.48, 0]],
  ["Head", "head", "head", "Neck", [0, 1.6, 0.02]],
  ["*Shoulder", "clavicle_*", "*Shoulder", "Spine2", [0.05, 1.42, 0]],
  ["*Arm", "upperarm_*", "*UpperArm", "*Shoulder", [0.25, 1.42, 0]],
  ["*ForeArm", "lowerarm_*", "*LowerArm", "*Arm", [0.5, 1.17, -0.02]],
  ["*Hand", "hand_*", "*Hand", "*ForeArm", [0.72, 0.95, 0.08]],
  ["*UpLeg", "thigh_*", "*UpperLeg", "Hips", [0.13, 0.78, 0]],
  ["*Leg", "calf_*", "*LowerLeg", "*UpLeg", [0.16, 0.5, 0.01]],
  ["*Foot", "foot_*", "*Foot", "*Leg", [0.2, 0.1, -0.02]],
  ["*ToeBase", "ball_*", "*Toes", "*Foot", [0.23, 0.03, 0.15]],
];

export type Naming = "mixamo" | "unreal" | "vrm";

/** For tests: a figure of boxes, each of whose bones has axes of its own. `bones` goes by our joints' names. */
export function sampleCharacter(naming: Naming) {
  const model = new Group();
  const bones = new Map<string, Bone>();
  const boxes: BoxGeometry[] = [];

  for (const [mixamo, unreal, vrm, parentName, [x, y, z]] of rows) {
    for (const side of mixamo.includes("*") ? ["Left", "Right"] : [""]) {
      const bone = new Bone();
      bone.name = {
        mixamo: `mixamorig:${mixamo.replace("*", side)}`,
        unreal: unreal.replace("*", side.charAt(0).toLowerCase()),
        vrm: vrm.replace("*", side.toLowerCase()),
      }[naming];
      bone.position.set(side === "Right" ? -x : x, y, z);
      bone.quaternion.setFromEuler(new Euler(bones.size, 2 * bones.size + 1, 0.5));

      const parent = bones.get(parentName.replace("*", side));
      if (parent) {
        const index = [...bones.values()].indexOf(parent);
        boxes.push(box(parent.getWorldPosition(new Vector3()), bone.position, 0.07, index));
      }
      if (mixamo === "Head") boxes.push(box(bone.position, new Vector3(x, y + 0.26, z), 0.22, bones.size));
      (parent ?? model).attach(bone);
      bones.set(mixamo.replace("*", side), bone);
    }
  }

  const mesh = new SkinnedMesh(mergeGeometries(boxes), new MeshStandardMaterial({ color: "#b98cff" }));
  model.add(mesh).updateMatrixWorld(true);
  mesh.bind(new Skeleton([...bones.values()]));
  return { model, bones };
}

function box(from: Vector3, to: Vector3, width: number, bone: number) {
  const way = to.clone().sub(from);
  const geometry = new BoxGeometry(width, way.length(), width)
    .translate(0, way.length() / 2, 0)
    .applyQuaternion(new Quaternion().setFromUnitVectors(new Vector3(0, 1, 0), way.normalize()))
    .translate(from.x, from.y, from.z);
  const each = (first: number) => Array.from({ length: 24 }, () => [first, 0, 0, 0]).flat();
  return geometry
    .setAttribute("skinIndex", new Uint16BufferAttribute(each(bone), 4))
    .setAttribute("skinWeight", new Float32BufferAttribute(each(1), 4));
}
