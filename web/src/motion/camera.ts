import { Quaternion, Vector3 } from "three";
import type { View } from "./motion";

/** The diagonal of a 36 × 24 mm frame, by which equivalent focal lengths are defined. */
const fullFrameDiagonalMillimetres = 43.267;

const nearestMetres = 0.01;

/** A view's pinhole at one frame. */
export class Camera {
  readonly focalPixels: number;
  private readonly rotation: Quaternion;
  private readonly translation: Vector3;

  constructor(
    private readonly view: View,
    frame: number,
  ) {
    this.focalPixels = view.focalPixels[frame] ?? NaN;
    this.rotation = new Quaternion().fromArray(view.cameraRotations, frame * 4);
    this.translation = new Vector3().fromArray(view.cameraTranslations, frame * 3);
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
    return {
      x: this.view.width / 2 + (this.focalPixels * x) / z,
      y: this.view.height / 2 + (this.focalPixels * y) / z,
    };
  }
}
