import { CylinderGeometry, DataTexture, Group, Mesh, MeshStandardMaterial, SphereGeometry, Vector3 } from "three";
import { palette } from "@/shared/canvas/palette";
import { bonesAt } from "@/shared/motion/bones";
import { type Motion, sideOf } from "@/shared/motion/motion";

const up = new Vector3(0, 1, 0);

/** The skeleton as rods and balls. The right side is striped, for those who cannot tell its colour from the left's. */
export class Bones extends Group {
  private readonly rod = new CylinderGeometry(1, 1, 1, 8).translate(0, 0.5, 0);
  private readonly ball = new SphereGeometry(1, 10, 8);
  private readonly pieces: { rod: Mesh; ball: Mesh }[] = [];
  private readonly materials = {
    left: new MeshStandardMaterial({ color: palette.left }),
    right: new MeshStandardMaterial({ color: palette.right, map: stripes() }),
    centre: new MeshStandardMaterial({ color: palette.centre }),
  };

  show(motion: Motion, frame: number, visible: boolean) {
    this.visible = visible;
    const radius = 0.007 * motion.heightMetres;
    bonesAt(motion, frame).forEach(({ name, start, end }, index) => {
      const { rod, ball } = (this.pieces[index] ??= this.addPiece(name));
      const along = end.clone().sub(start);
      rod.position.copy(start);
      rod.scale.set(radius, along.length(), radius);
      rod.quaternion.setFromUnitVectors(up, along.normalize());
      ball.position.copy(end);
      ball.scale.setScalar(1.6 * radius);
    });
  }

  private addPiece(name: string) {
    const piece = {
      rod: new Mesh(this.rod, this.materials[sideOf(name)]),
      ball: new Mesh(this.ball, this.materials.centre),
    };
    this.add(piece.rod, piece.ball);
    return piece;
  }
}

function stripes() {
  const texels = Array.from({ length: 13 }, (_, v) =>
    v % 3 === 0 && v % 12 ? [20, 24, 40, 255] : [255, 255, 255, 255],
  );
  return Object.assign(new DataTexture(Uint8Array.from(texels.flat()), 1, texels.length), { needsUpdate: true });
}
