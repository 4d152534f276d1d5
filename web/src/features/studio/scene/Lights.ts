import { DirectionalLight, Group, HemisphereLight, type Quaternion, type Vector3 } from "three";

/** A sun that travels with the performer and casts the shadow, and a fill from wherever the scene camera stands. */
export class Lights extends Group {
  private readonly rig = new Group();
  private readonly sun = new DirectionalLight("#fff6ea", 1.9);
  private readonly fill = new DirectionalLight("#f2f5ff", 1.7);

  constructor() {
    super();
    const { sun, fill } = this;
    sun.position.set(1.5, 6, 2);
    sun.castShadow = true;
    sun.shadow.mapSize.set(1024, 1024);
    sun.shadow.radius = 4;
    Object.assign(sun.shadow.camera, { left: -2, right: 2, top: 2, bottom: -2, near: 1, far: 14 });
    this.rig.add(sun, sun.target, fill, fill.target);
    this.add(this.rig, new HemisphereLight("#dfe8ff", "#1a1c22", 0.7));
  }

  aim(performer: Vector3, eye: Quaternion) {
    this.rig.position.copy(performer);
    this.fill.position.set(-0.6, 0.3, 1).applyQuaternion(eye);
  }
}
