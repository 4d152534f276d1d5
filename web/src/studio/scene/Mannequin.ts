import { DataTexture, Group, LinearFilter, Mesh, MeshStandardMaterial, Object3D, Vector3 } from "three";
import { hips, type Joint, type Motion, positionOf, rotationOf, type Side, sideOf } from "../../motion/motion";
import { palette } from "../palette";
import { bodyParts, type Finish, modelHeightMetres } from "./bodyParts";

/** A jointed figure cut to one performer's bones. It turns to a ghost where nobody was seen. */
export class Mannequin extends Group {
  private readonly joints: Object3D[] = [];
  private readonly materials = new Map<string, MeshStandardMaterial>();

  constructor(private readonly motion: Motion) {
    super();
    for (const joint of motion.skeleton) {
      const node = new Object3D();
      node.position.copy(joint.offset);
      (this.joints[joint.parent ?? -1] ?? this).add(node);
      this.joints.push(node);
      this.dress(node, joint);
    }
  }

  show(frame: number) {
    this.joints.forEach((node, joint) => {
      rotationOf(this.motion, frame, joint, node.quaternion);
      if (joint === hips) positionOf(this.motion, frame, joint, node.position);
    });
    for (const material of this.materials.values()) material.opacity = this.motion.observed[frame] ? 1 : 0.3;
  }

  private dress(node: Object3D, { name, tip }: Joint) {
    const [, prefix = "", base = ""] = /^(Left|Right)?(.*)$/.exec(name) ?? [];
    const part = bodyParts[base];
    const bone = part?.toward ? this.motion.skeleton.find((joint) => joint.name === prefix + part.toward)?.offset : tip;
    if (!part || !bone) return;

    const girth = this.motion.heightMetres / modelHeightMetres;
    const stretch = bone.length() / part.length;
    for (const [finish, geometry] of part.pieces()) {
      const mesh = new Mesh(geometry, this.materialOf(finish, sideOf(name)));
      mesh.castShadow = true;
      if (part.upright) {
        mesh.scale.set(girth, girth, stretch);
      } else {
        mesh.scale.set(girth, stretch, girth);
        // Limbs lie in the XY plane at rest, so this turn is about Z and the front stays in front.
        mesh.quaternion.setFromUnitVectors(new Vector3(0, 1, 0), bone.clone().normalize());
      }
      node.add(mesh);
    }
  }

  private materialOf(finish: Finish, side: Side) {
    const key = `${finish} ${side}`;
    const shell = side === "centre" ? "#d5dae2" : palette[side];
    const material =
      this.materials.get(key) ??
      new MeshStandardMaterial({
        color: { shell, limb: shell, joint: "#2e343f" }[finish],
        map: finish === "limb" && side === "right" ? stripes() : null,
        roughness: finish === "joint" ? 0.35 : 0.5,
        transparent: true,
      });
    this.materials.set(key, material);
    return material;
  }
}

/** Three dark bands round the middle of a limb. */
function stripes() {
  const texels = Array.from({ length: 128 }, (_, v) =>
    v >= 50 && v < 80 && (v - 50) % 12 < 5 ? [20, 24, 40, 255] : [255, 255, 255, 255],
  );
  const texture = new DataTexture(Uint8Array.from(texels.flat()), 1, texels.length);
  texture.magFilter = texture.minFilter = LinearFilter;
  texture.needsUpdate = true;
  return texture;
}
