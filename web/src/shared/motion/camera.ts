import { Quaternion, Vector3 } from "three";
import { cameraFloats, type Intrinsics, type View } from "./motion";

/** The diagonal of a 36 × 24 mm frame, by which equivalent focal lengths are defined. */
const fullFrameDiagonalMillimetres = 43.267;

const nearestMetres = 0.01;

/** A view's camera at one frame. */
export class Camera {
  readonly focalPixels: number;
  private readonly rotation: Quaternion;
  private readonly translation: Vector3;

  constructor(
    private readonly view: View,
    frame: number,
  ) {
    const at = frame * cameraFloats;
    this.focalPixels = view.cameras[at] ?? NaN;
    this.rotation = new Quaternion().fromArray(view.cameras, at + 1);
    this.translation = new Vector3().fromArray(view.cameras, at + 5);
  }

  get equivalentMillimetres() {
    return (this.focalPixels * fullFrameDiagonalMillimetres) / Math.hypot(this.view.width, this.view.height);
  }

  get position() {
    return this.translation.clone().negate().applyQuaternion(this.rotation.clone().invert());
  }

  /** As Three.js turns a camera: looking along −Z with Y up, which is half a turn about X from ours. */
  get orientation() {
    return this.rotation
      .clone()
      .invert()
      .multiply(new Quaternion(1, 0, 0, 0));
  }

  /** In pixels of the source video; null for a point behind the camera. */
  project(world: Vector3) {
    const { x, y, z } = world.clone().applyQuaternion(this.rotation).add(this.translation);
    if (z < nearestMetres) return null;
    const { width, height, intrinsics } = this.view;
    const [centreX = width / 2, centreY = height / 2] = intrinsics?.principalPoint ?? [];
    const [across, down] = intrinsics ? bend(intrinsics, x / z, y / z) : [x / z, y / z];
    return { x: centreX + this.focalPixels * across, y: centreY + this.focalPixels * down };
  }
}

function bend({ aspect, distortion }: Intrinsics, x: number, y: number): [number, number] {
  const [k1 = 0, k2 = 0, p1 = 0, p2 = 0, k3 = 0] = distortion;
  const squared = x * x + y * y;
  const radial = 1 + squared * (k1 + squared * (k2 + squared * k3));
  return [
    x * radial + 2 * p1 * x * y + p2 * (squared + 2 * x * x),
    aspect * (y * radial + 2 * p2 * x * y + p1 * (squared + 2 * y * y)),
  ];
}
