import {
  CanvasTexture,
  CylinderGeometry,
  Group,
  Mesh,
  MeshBasicMaterial,
  SphereGeometry,
  Sprite,
  SpriteMaterial,
  SRGBColorSpace,
  Vector3,
} from "three";
import type { Direction } from "@/shared/api/annotations";
import { canvasFont, palette } from "@/shared/canvas/palette";
import type { Bone } from "@/shared/motion/bones";
import { Camera } from "@/shared/motion/camera";
import { depthChoice } from "@/shared/motion/depth";
import { capitalised } from "@/shared/ui/format";
import { type StudioState, viewOf } from "../state/state";

const up = new Vector3(0, 1, 0);
const [rod, ball] = [new CylinderGeometry(1, 1, 1, 12).translate(0, 0.5, 0), new SphereGeometry(1, 14, 10)];

/** The selected limb in both of its depth solutions, and the source camera's line of sight to it. All show through the body. */
export class DepthAlternatives extends Group {
  private readonly limbs = { toward: new AlternativeLimb("toward"), away: new AlternativeLimb("away") };
  private readonly sight = new Mesh(rod, seeThrough(palette.centre, 0.35));

  constructor() {
    super();
    this.add(this.limbs.toward, this.limbs.away, this.sight);
    this.renderOrder = this.limbs.toward.renderOrder = this.limbs.away.renderOrder = 1;
  }

  show(state: StudioState) {
    const { motion, shownFrame, selection, viewpoint } = state;
    const choice = selection ? depthChoice(motion, shownFrame, selection, viewOf(state)) : null;
    this.visible = choice !== null;
    if (!choice) return;
    const eye = new Camera(viewOf(state), shownFrame).position;
    const far = choice.limbs.away[0].end;
    const ray = far.clone().sub(eye).normalize();
    this.limbs.toward.show(choice.limbs.toward, ray.clone().negate());
    this.limbs.away.show(choice.limbs.away, ray);
    this.sight.visible = viewpoint !== "camera";
    span(this.sight, eye, far, 0.002);
  }
}

class AlternativeLimb extends Group {
  private readonly pieces: Mesh[] = [];
  private readonly strong: MeshBasicMaterial;
  private readonly faint: MeshBasicMaterial;
  private readonly end: Mesh;
  private readonly label: Sprite;

  constructor(direction: Direction) {
    super();
    [this.strong, this.faint] = [seeThrough(palette[direction], 0.85), seeThrough(palette[direction], 0.4)];
    this.end = new Mesh(ball, this.strong);
    this.end.scale.setScalar(0.034);
    this.label = labelled(capitalised(direction), palette[direction]);
    this.add(this.end, this.label);
  }

  /** @param outward Along the line of sight, away from the other solution. */
  show(bones: [Bone, ...Bone[]], outward: Vector3) {
    for (const piece of this.pieces) piece.visible = false;
    bones.forEach(({ start, end }, index) => {
      const piece = (this.pieces[index] ??= new Mesh(rod, index === 0 ? this.strong : this.faint));
      if (!piece.parent) this.add(piece);
      piece.visible = true;
      span(piece, start, end, index === 0 ? 0.02 : 0.015);
    });
    this.end.position.copy(bones[0].end);
    this.label.position.copy(bones[0].end).addScaledVector(outward, 0.24).addScaledVector(up, 0.06);
  }
}

const seeThrough = (color: string, opacity: number) =>
  new MeshBasicMaterial({ color, opacity, transparent: true, depthTest: false });

function span(piece: Mesh, start: Vector3, end: Vector3, radiusMetres: number) {
  const along = end.clone().sub(start);
  piece.position.copy(start);
  piece.scale.set(radiusMetres, along.length(), radiusMetres);
  piece.quaternion.setFromUnitVectors(up, along.normalize());
}

function labelled(text: string, colour: string) {
  const canvas = Object.assign(document.createElement("canvas"), { width: 192, height: 64 });
  const ctx = canvas.getContext("2d");
  if (ctx) {
    Object.assign(ctx, { fillStyle: colour, font: canvasFont(650, 38), textAlign: "center" });
    ctx.roundRect(0, 0, 192, 64, 16);
    ctx.fill();
    ctx.fillStyle = palette.sunken;
    ctx.fillText(text, 96, 45);
  }
  const map = Object.assign(new CanvasTexture(canvas), { colorSpace: SRGBColorSpace });
  const sprite = new Sprite(new SpriteMaterial({ map, depthTest: false, sizeAttenuation: false }));
  sprite.scale.set(0.066, 0.022, 1);
  return sprite;
}
