import { type Group, type Matrix4, type Object3D, Quaternion, Vector3 } from "three";
import { clone } from "three/addons/utils/SkeletonUtils.js";
import { ancestorsOf, findBones } from "./findBones";
import { orientUpright } from "./orientUpright";
import { at, type CharacterPose, type RestPlaces } from "./Retargeter";

interface Link {
  joint: string;
  node: Object3D;
  /** The nearest of our joints above it. Bones in between, such as twist bones, stay as they rest. */
  above?: string;
  worldFromNode: Quaternion;
  worldFromParent: Quaternion;
}

/** A copy of a rigged model that takes poses. The model itself stays at rest. */
export class Character {
  readonly body: Group;
  readonly bones: ReadonlyMap<string, Object3D>;
  readonly rest: RestPlaces;
  private readonly links: Link[];
  private readonly hipsParentFromWorld: Matrix4;

  /** @throws A sentence for the user, if the model is no character. */
  constructor(readonly model: Object3D) {
    const copy = clone(model);
    this.bones = findBones(copy);
    this.body = orientUpright(copy, this.bones);

    const bones = [...this.bones];
    const jointOf = new Map(bones.map(([joint, node]) => [node, joint]));
    const parentOf = (node: Object3D) => node.parent ?? this.body;
    this.rest = new Map(bones.map(([joint, node]) => [joint, node.getWorldPosition(new Vector3())]));
    this.hipsParentFromWorld = parentOf(at(this.bones, "Hips")).matrixWorld.clone().invert();
    this.links = bones.map(([joint, node]) => ({
      joint,
      node,
      above: ancestorsOf(node)
        .map((ancestor) => jointOf.get(ancestor))
        .find(Boolean),
      worldFromNode: node.getWorldQuaternion(new Quaternion()).normalize(),
      worldFromParent: parentOf(node).getWorldQuaternion(new Quaternion()).normalize(),
    }));
  }

  applyPose({ hips, turns }: CharacterPose) {
    at(this.bones, "Hips").position.copy(hips).applyMatrix4(this.hipsParentFromWorld);
    for (const { joint, node, above, worldFromNode, worldFromParent } of this.links) {
      node.quaternion.copy(worldFromParent);
      if (above) node.quaternion.premultiply(at(turns, above));
      node.quaternion.invert().multiply(at(turns, joint)).multiply(worldFromNode).normalize();
    }
  }
}
