import {
  Bone,
  BufferGeometry,
  Float32BufferAttribute,
  Group,
  Matrix4,
  MeshStandardMaterial,
  Points,
  PointsMaterial,
  Skeleton,
  SkinnedMesh,
} from "three";
import { palette } from "@/shared/canvas/palette";
import { hips, type Motion, positionOf, rotationOf } from "@/shared/motion/motion";
import type { BodyShape } from "@/shared/motion/useBody";
import type { StudioState } from "../state/state";

/** The performer's skinned body, with its matched points. It fades where nobody was seen. */
export class BodyMesh extends Group {
  private readonly joints: Bone[] = [];
  private readonly skin: SkinnedMesh<BufferGeometry, MeshStandardMaterial>;
  private readonly dots = new PointsMaterial({ color: palette.accent, size: 0.03 });

  constructor({ geometry, jointFromRest, cloud }: BodyShape, motion: Motion) {
    super();
    for (const { name, parent } of motion.skeleton) {
      const joint = new Bone();
      const points = new Float32BufferAttribute(cloud[name]?.flat() ?? [], 3);
      if (points.count > 0) joint.add(new Points(new BufferGeometry().setAttribute("position", points), this.dots));
      (this.joints[parent ?? -1] ?? this).add(joint);
      this.joints.push(joint);
    }

    const vertexColors = geometry.hasAttribute("color");
    const color = vertexColors ? "white" : "#c9cfd9";
    this.skin = new SkinnedMesh(
      geometry,
      // A faint glow keeps black clothes apart from the dark behind them.
      new MeshStandardMaterial({ color, vertexColors, emissive: "#26282c", roughness: 0.75, transparent: true }),
    );
    this.skin.bind(new Skeleton(this.joints, jointFromRest), new Matrix4());
    // Its bounds are those of the rest pose, which the motion soon leaves.
    this.add(Object.assign(this.skin, { castShadow: true, frustumCulled: false }));
  }

  show({ motion, shownFrame, showBones, showCloud }: StudioState, visible: boolean) {
    this.visible = visible;
    this.joints.forEach((joint, index) => {
      rotationOf(motion, shownFrame, index, joint.quaternion);
      joint.position.copy(
        index === hips ? positionOf(motion, shownFrame, hips) : (motion.skeleton[index]?.offset ?? joint.position),
      );
    });
    this.dots.visible = showCloud;
    this.skin.material.opacity = motion.observed[shownFrame] && !showBones && !(showCloud && this.hasCloud) ? 1 : 0.3;
  }

  private get hasCloud() {
    return this.getObjectByProperty("isPoints", true) !== undefined;
  }
}
