import { type Quaternion, Vector3 } from "three";
import { type Motion, positionOf, rotationOf } from "./motion";

export interface Bone {
  /** Of the joint at its start. */
  name: string;
  /** Of the joint at its end; null for a tip. */
  endName: string | null;
  start: Vector3;
  end: Vector3;
}

/** Every joint-to-child and joint-to-tip segment of one frame, in the world. */
export function bonesAt(motion: Motion, frame: number) {
  const bones: Bone[] = [];
  const worldRotations: Quaternion[] = [];
  motion.skeleton.forEach(({ name, parent, tip }, joint) => {
    const position = positionOf(motion, frame, joint);
    const rotation = rotationOf(motion, frame, joint);
    worldRotations.push(rotation);
    if (parent !== null) {
      rotation.premultiply(worldRotations[parent] as Quaternion);
      const start = positionOf(motion, frame, parent);
      bones.push({ name: motion.skeleton[parent]?.name ?? "", endName: name, start, end: position });
    }
    if (tip)
      bones.push({
        name,
        endName: null,
        start: position,
        end: new Vector3().copy(tip).applyQuaternion(rotation).add(position),
      });
  });
  return bones;
}
